// Package bundle packs the page's markup, style, script and engine into one file. It needs only Go.
package bundle

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"html/template"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"

	"github.com/evanw/esbuild/pkg/api"

	"sponsorbook/cmd/internal/notices"
	"sponsorbook/workbook"
)

// FileName is the page's.
const FileName = "sponsorbook.html"

type page struct {
	Policy, Version, Notices string
	Style                    template.CSS
	Script                   template.JS
	Engine                   template.HTML
}

// Build makes the page from the project at root.
func Build(root string) ([]byte, error) {
	folder := filepath.Join(root, "cmd", "page")
	style, styleErr := bundle(filepath.Join(folder, "style.css"), "")
	script, scriptErr := scripts(filepath.Join(folder, "script"))
	engine, engineErr := packedEngine(root)
	licences, licencesErr := notices.For(root, "./cmd/page", "js", "wasm")
	if err := errors.Join(styleErr, scriptErr, engineErr, licencesErr); err != nil {
		return nil, err
	}
	// Nothing may be fetched or sent, and only this script and style may run.
	policy := "default-src 'none'; script-src " + hash(script) + " 'wasm-unsafe-eval'; worker-src blob:; " +
		"style-src " + hash(style) +
		"; img-src data:; form-action 'none'; base-uri 'none'"
	return markup(root, &page{policy, workbook.Version, licences, template.CSS(style), template.JS(script),
		template.HTML(engine)}, &words{})
}

func hash(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// scripts puts the worker's script, as a text, into the page's.
func scripts(folder string) (string, error) {
	goRoot, err := notices.GoRoot()
	if err != nil {
		return "", err
	}
	runtime, err := os.ReadFile(filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return "", err
	}
	worker, err := bundle(filepath.Join(folder, "worker.js"), "")
	if err != nil {
		return "", err
	}
	return bundle(filepath.Join(folder, "main.js"), string(runtime)+worker)
}

func bundle(entry, worker string) (string, error) {
	quoted, err := json.Marshal(worker)
	if err != nil {
		return "", err
	}
	result := api.Build(api.BuildOptions{
		EntryPoints: []string{entry}, Bundle: true, Format: api.FormatIIFE, Target: api.ES2022, MinifyWhitespace: true,
		Define: map[string]string{"WORKER_SOURCE": string(quoted), "VERSION": strconv.Quote(workbook.Version),
			"MAX_FILE_SIZE": strconv.Itoa(workbook.MaxSize)},
	})
	if len(result.Errors) > 0 {
		return "", fmt.Errorf("%s: %s", entry, result.Errors[0].Text)
	}
	return string(result.OutputFiles[0].Contents), nil
}

// notInlined are packages that are mostly tables, or seldom run. Inlining swells the code that fills their tables,
// which the browser must compile before the engine is ready.
var notInlined = []string{"github.com/xuri/...", "gonum.org/v1/gonum/lapack/...", "sponsorbook/internal/form",
	"sponsorbook/workbook/internal/brief", "sponsorbook/workbook/internal/result",
	"sponsorbook/workbook/internal/input/lexicon"}

func packedEngine(root string) (string, error) {
	folder, err := os.MkdirTemp("", "sponsorbook-page")
	if err != nil {
		return "", err
	}
	defer func() { _ = os.RemoveAll(folder) }() // it is under the system's temporary folder
	built := filepath.Join(folder, "engine.wasm")
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", built}
	for _, pattern := range notInlined {
		args = append(args, "-gcflags="+pattern+"=-l")
	}
	build := exec.Command("go", append(args, "./cmd/page")...)
	build.Dir, build.Env, build.Stderr = root, append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	if err := build.Run(); err != nil {
		return "", err
	}
	engine, err := os.ReadFile(built)
	if err != nil {
		return "", err
	}
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err = w.Write(engine)
	err = errors.Join(err, w.Close())
	return base64.StdEncoding.EncodeToString(packed.Bytes()), err
}
