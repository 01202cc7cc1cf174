package bundle

import (
	"encoding/json"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/gobwas/ws"
	"github.com/gobwas/ws/wsutil"

	"sponsorbook/cmd/internal/tool"
)

// firefox speaks WebDriver BiDi, which needs no driver program.
type firefox struct {
	*testing.T
	socket net.Conn
	tab    string
	sent   int
}

// bidiResult has the parts of every command's result that are used here.
type bidiResult struct {
	Type     string
	Result   struct{ Type, SharedID string }
	Contexts []struct{ Context string }
}

// With these, it looks for nothing on the network.
const firefoxSettings = `user_pref("network.dns.disabled", true);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("intl.accept_languages", "en-GB");`

func startFirefox(t *testing.T) *firefox {
	program, home := tool.Need(t, "firefox-esr", "firefox"), newHome(t)
	must(t, os.WriteFile(filepath.Join(home, "user.js"), []byte(firefoxSettings), 0o666))
	address := launch(t, home, nil, program, "--headless", "--no-remote", "--profile", home, "--remote-debugging-port",
		"PORT")
	f := &firefox{T: t}
	var err error
	eventually(func() bool {
		f.socket, _, _, err = ws.Dial(t.Context(), "ws://"+address+"/session")
		return err == nil
	})
	must(t, err)
	f.call("session.new", `{"capabilities": {}}`, new(bidiResult))
	var tree bidiResult
	f.call("browsingContext.getTree", "{}", &tree)
	f.tab = tree.Contexts[0].Context
	return f
}

// call returns the result as it came, too.
func (f *firefox) call(method, params string, result *bidiResult) json.RawMessage {
	f.Helper()
	f.sent++
	must(f.T, f.socket.SetDeadline(time.Now().Add(3*time.Minute)))
	must(f.T, wsutil.WriteClientText(f.socket, fmt.Appendf(nil, `{"id": %d, "method": %q, "params": %s}`, f.sent,
		method, params)))
	for {
		text, err := wsutil.ReadServerText(f.socket)
		must(f.T, err)
		var reply struct {
			ID     int
			Error  string
			Result json.RawMessage
		}
		must(f.T, json.Unmarshal(text, &reply))
		if reply.ID != f.sent {
			continue
		}
		if reply.Error != "" || json.Unmarshal(reply.Result, result) != nil || result.Type == "exception" {
			f.Fatalf("%s: %s", method, text)
		}
		return reply.Result
	}
}

func quoted(text string) string {
	encoded, _ := json.Marshal(text) // a text always can be
	return string(encoded)
}

func (f *firefox) open(address string) {
	f.call("browsingContext.navigate", fmt.Sprintf(`{"context": %q, "url": %s, "wait": "complete"}`, f.tab,
		quoted(address)), new(bidiResult))
}

func (f *firefox) evaluate(expression string, result *bidiResult) json.RawMessage {
	return f.call("script.evaluate", fmt.Sprintf(`{"expression": %s, "target": {"context": %q}, "awaitPromise": true}`,
		quoted(expression), f.tab), result)
}

func (f *firefox) eval(expression string) string {
	var text struct{ Result struct{ Value string } }
	must(f.T, json.Unmarshal(f.evaluate(expression, new(bidiResult)), &text))
	return text.Result.Value
}

func (f *firefox) choose(path string) {
	var chooser bidiResult
	f.evaluate(`document.getElementById("files")`, &chooser)
	f.call("input.setFiles", fmt.Sprintf(`{"context": %q, "element": {"sharedId": %q}, "files": [%s]}`, f.tab,
		chooser.Result.SharedID, quoted(path)), new(bidiResult))
}
