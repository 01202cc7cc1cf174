// Package notices gathers the licences of the code that is built into a program.
package notices

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// For gives those of Go and of each module that a package needs on a system. It
// fails if a module has none, so that no release goes out without it.
func For(root, program, system, processor string) (string, error) {
	list := exec.Command("go", "list", "-deps", "-f",
		"{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}|{{.Dir}}{{end}}{{end}}", program)
	list.Dir, list.Env, list.Stderr = root, append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system,
		"GOARCH="+processor), os.Stderr
	modules, err := list.Output()
	if err != nil {
		return "", err
	}
	goRoot, err := GoRoot()
	if err != nil {
		return "", err
	}
	lines := strings.Split(strings.TrimSpace(string(modules)), "\n")
	slices.Sort(lines)
	var text strings.Builder
	for _, line := range slices.Insert(slices.Compact(lines), 0, "Go and its standard library|"+goRoot) {
		name, folder, found := strings.Cut(line, "|")
		if !found {
			continue
		}
		licences, err := licencesIn(folder)
		if err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
		fmt.Fprintf(&text, "==== %s ====\n\n%s\n", name, licences)
	}
	return text.String(), nil
}

// GoRoot is the folder of the Go in use.
func GoRoot() (string, error) {
	folder, err := exec.Command("go", "env", "GOROOT").Output()
	return strings.TrimSpace(string(folder)), err
}

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)(\.(txt|md))?$`)

func licencesIn(folder string) (text []byte, err error) {
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		if err == nil && !entry.IsDir() && licenceName.MatchString(entry.Name()) {
			var content []byte
			content, err = os.ReadFile(filepath.Join(folder, entry.Name()))
			text = append(append(text, content...), '\n')
		}
	}
	if err == nil && text == nil {
		err = errors.New("it has no licence file")
	}
	return text, err
}
