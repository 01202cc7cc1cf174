package bundle

import (
	"encoding/base64"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"sponsorbook/cmd/internal/browser"
	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

// driver is as much of a browser as the main path needs.
type driver interface {
	open(address string)
	// eval gives the value of an expression, which must be a text or the promise of one.
	eval(expression string) string
	choose(path string)
}

func TestTheMainPathInFirefox(t *testing.T) { mainPath(t, startFirefox(t)) }
func TestTheMainPathInWebKit(t *testing.T)  { mainPath(t, startWebKit(t)) }

// mainPath opens a workbook, moves a slider, changes a figure and downloads the result.
func mainPath(t *testing.T, d driver) {
	sees := func(selector, words string) {
		t.Helper()
		shown := fmt.Sprintf(`(e => e?.offsetParent ? e.innerText : "")(document.querySelector(%q))`, selector)
		if !eventually(func() bool { return strings.Contains(d.eval(shown), words) }) {
			t.Fatalf("%s never shows %q. The page has: %s", selector, words, d.eval("document.body.innerText"))
		}
	}
	act := func(selector, script string) {
		d.eval(fmt.Sprintf(`(e => { %s; return ""; })(document.querySelector(%q))`, script, selector))
	}
	const typed = `; e.dispatchEvent(new Event("input", {bubbles: true}))`
	path, err := filepath.Abs(takeover)
	must(t, err)
	d.open(browser.Address(pageFile(t, nil)))
	sees("#start", "Start the form")
	d.choose(path)
	sees("#brief", "could pay about 69%")
	act("#earnings", "e.value = -30"+typed)
	sees("#moved", "EBITDA latest year: from GBP 170.0 million to GBP 119.0 million")
	act("#edit", "e.click()")
	sees(box(valuation.InFinancialAssets)+"-echo", "= GBP 820 million")
	act(box(valuation.InFinancialAssets), `e.value = "900"`+typed)
	act(submit, "e.click()")
	sees("#brief", "It holds GBP 900 million")

	// The file is taken as the page hands it to the browser, since neither driver tells of downloads.
	act(save, `HTMLAnchorElement.prototype.click = () => {};
		URL.createObjectURL = (blob) => {
			const reader = new FileReader();
			reader.onload = () => (window.saved = reader.result.split(",")[1]);
			reader.readAsDataURL(blob);
			return "";
		};
		e.click()`)
	eventually(func() bool { return d.eval(`String(window.saved?.length ?? "")`) != "" })
	data, err := base64.StdEncoding.DecodeString(d.eval(`window.saved ?? ""`))
	must(t, err)
	book, err := workbook.Open(data)
	must(t, err)
	if c, findings := book.Case(0); c == nil || c.Assets.Financial != 900 ||
		!strings.Contains(string(data), "sponsorbook1.xml") {
		t.Errorf("the download is not the changed workbook, completed: %+v", findings)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func eventually(done func() bool) bool {
	for range 1200 {
		if done() {
			return true
		}
		time.Sleep(100 * time.Millisecond)
	}
	return false
}

// launch runs a program with a home of its own until the test ends, and waits until it listens on a free port
// of this machine. PORT in an argument stands for that port.
func launch(t *testing.T, home string, environment []string, command ...string) (address string) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	address = listener.Addr().String()
	must(t, listener.Close())
	_, port, _ := net.SplitHostPort(address)
	for k := range command {
		command[k] = strings.ReplaceAll(command[k], "PORT", port)
	}
	program := exec.Command(command[0], command[1:]...)
	program.Env = append(append(os.Environ(), "HOME="+home, "LANG=C.UTF-8"), environment...)
	program.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	must(t, program.Start())
	t.Cleanup(func() {
		// It is ended with all that it started, so its exit status says nothing.
		_ = syscall.Kill(-program.Process.Pid, syscall.SIGKILL)
		_ = program.Wait()
	})
	if !eventually(func() bool {
		connection, err := net.Dial("tcp", address)
		return err == nil && connection.Close() == nil
	}) {
		t.Fatal(command[0] + " does not listen on " + strconv.Quote(address))
	}
	return address
}

// newHome is removed without complaint, since a browser's helpers may still be writing to it.
func newHome(t *testing.T) string {
	home, err := os.MkdirTemp("", "sponsorbook-browser")
	must(t, err)
	t.Cleanup(func() { _ = os.RemoveAll(home) })
	return home
}
