package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"

	"golang.org/x/sync/errgroup"

	"sponsorbook/templates"
	"sponsorbook/valuation"
)

type bench struct {
	folder, program string
	most            int
}

// peerBatch is as many files as the slow peers are given.
const peerBatch = 20

// The folders of returns. Each is the first files of the next.
const few, usual, all = "few", "usual", "all"

func (b *bench) path(name string) string { return filepath.Join(b.folder, name) }

func (b *bench) prepare() error {
	if _, err := measure(0, "go", "build", "-o", b.program, "./cmd/sponsorbook"); err != nil {
		return err
	}
	for name, count := range map[string]int{few: peerBatch, usual: b.most / 10, all: b.most} {
		if _, err := measure(0, "go", "run", "./samples/generate", "-returns", strconv.Itoa(count),
			b.path(name)); err != nil {
			return err
		}
	}
	return nil
}

// ours is a task that runs a command on a folder, into a fresh place.
func (b *bench) ours(cores int, command, returns, out string) func() (timing, error) {
	return func() (timing, error) {
		if err := os.RemoveAll(b.path(out)); err != nil {
			return timing{}, err
		}
		return measure(cores, b.program, command, b.path(returns), "--out", b.path(out))
	}
}

func (b *bench) againstPeers() error {
	if _, err := b.ours(0, "run", few, "completed")(); err != nil {
		return err
	}
	for _, peer := range []struct {
		name, target string
		task         func() (timing, error)
	}{{"openpyxl", "15x or more; aim for 20x", b.openpyxl()}, {"LibreOffice", "20x or more", b.libreOffice()}} {
		work := "run, one core, against " + peer.name
		if peer.task == nil {
			skip(work, peer.name)
			continue
		}
		t, err := medians(3, b.ours(1, "run", usual, "out"), peer.task)
		if err != nil {
			return err
		}
		ours, theirs := 1000*t[0].seconds/float64(b.most/10), 1000*t[1].seconds/peerBatch
		report(work, fmt.Sprintf("%.1fx (%.1f ms a file against %.0f ms)", theirs/ours, ours, theirs), peer.target)
	}
	return nil
}

func (b *bench) openpyxl() func() (timing, error) {
	python := pythonWith("openpyxl")
	if python == "" {
		return nil
	}
	return func() (timing, error) {
		t, err := measure(1, python, "cmd/internal/bench/openpyxl_peer.py", b.path(few), b.path("completed"),
			b.path("peer"))
		if err == nil {
			t.seconds, err = strconv.ParseFloat(strings.TrimSpace(string(t.output)), 64)
		}
		return t, err
	}
}

// libreOffice leaves out the time that it takes to start. It recalculates on
// loading because the profile tells it always to.
func (b *bench) libreOffice() func() (timing, error) {
	if _, err := exec.LookPath("soffice"); err != nil {
		return nil
	}
	const always = `<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item ` +
		`oor:path="/org.openoffice.Office.Calc/Formula/Load">` +
		`<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item></oor:items>`
	office := func(args ...string) (timing, error) {
		profile := "-env:UserInstallation=file:///" + strings.TrimPrefix(filepath.ToSlash(b.path("profile")), "/")
		return measure(1, append([]string{"soffice", profile, "--headless"}, args...)...)
	}
	return func() (timing, error) {
		if err := os.MkdirAll(b.path("profile/user"), 0o777); err != nil {
			return timing{}, err
		}
		if err := os.WriteFile(b.path("profile/user/registrymodifications.xcu"), []byte(always), 0o666); err != nil {
			return timing{}, err
		}
		files, _ := filepath.Glob(b.path("completed/*.xlsx")) // the pattern is sound
		start, err := office("--terminate_after_init")
		if err != nil {
			return start, err
		}
		t, err := office(append([]string{"--convert-to", "xlsx", "--outdir", b.path("peer")}, files...)...)
		t.seconds -= start.seconds
		return t, err
	}
}

func (b *bench) cores() error {
	const work = "run, two cores against one"
	if runtime.NumCPU() < 2 {
		skip(work, "a second core")
		return nil
	}
	t, err := medians(5, b.ours(1, "run", usual, "out"), b.ours(2, "run", usual, "out"), b.sideBySide)
	if err == nil {
		report(work, fmt.Sprintf("%.2fx (%.2f s against %.2f s); two separate processes get %.2fx",
			t[0].seconds/t[1].seconds, t[1].seconds, t[0].seconds, 2*t[0].seconds/t[2].seconds), "1.7x or more")
	}
	return err
}

// sideBySide runs two one-thread processes that share nothing, which shows what
// the machine's second core can add.
func (b *bench) sideBySide() (timing, error) {
	var group errgroup.Group
	var both [2]timing
	outs := [2]string{b.path("out"), b.path("beside")}
	if err := errors.Join(os.RemoveAll(outs[0]), os.RemoveAll(outs[1])); err != nil {
		return timing{}, err
	}
	for core := range both {
		group.Go(func() (err error) {
			both[core], err = measureFrom(core, 1, b.program, "run", b.path(usual), "--out", outs[core])
			return err
		})
	}
	err := group.Wait()
	return timing{seconds: (both[0].seconds + both[1].seconds) / 2}, err
}

func (b *bench) scale() error {
	for _, work := range [][2]string{{"run", "out"}, {"collect", "out.xlsx"}} {
		t, err := medians(3, b.ours(0, work[0], usual, work[1]), b.ours(0, work[0], all, work[1]))
		if err != nil {
			return err
		}
		report(fmt.Sprintf("%s, %d files against %d", work[0], b.most, b.most/10),
			fmt.Sprintf("%.1fx the time (%.1f s against %.1f s); %.0f MB against %.0f MB",
				t[1].seconds/t[0].seconds, t[1].seconds, t[0].seconds, t[1].megabytes, t[0].megabytes),
			"about 10x, and under 300 MB")
	}
	return nil
}

func (b *bench) employers() error {
	var tasks []func() (timing, error)
	for _, count := range []int{500, 5000} {
		c := templates.Example()
		c.Support.Liability = valuation.Joint
		for k := range count {
			c.OtherSponsors = append(c.OtherSponsors, valuation.Sponsor{
				Name: "Employer " + strconv.Itoa(k+1), Role: valuation.Employer, Share: new(0.9 / float64(count)),
				EBITDA: float64(1 + k%9), NetAssets: float64(5 + k%23), Interest: new(1.5),
			})
		}
		content, err := templates.Template(&c)
		if err != nil {
			return err
		}
		name := strconv.Itoa(count) + ".xlsx"
		if err := os.WriteFile(b.path(name), content, 0o666); err != nil {
			return err
		}
		tasks = append(tasks, b.ours(1, "run", name, "out"))
	}
	t, err := medians(5, tasks...)
	if err == nil {
		report("run, 5000 employers against 500", fmt.Sprintf("%.1fx the time (%.2f s against %.2f s)",
			t[1].seconds/t[0].seconds, t[1].seconds, t[0].seconds), "about 10x")
	}
	return err
}
