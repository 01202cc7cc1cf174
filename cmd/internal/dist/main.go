// Command dist builds the page, the release archives and their checksums into a folder.
// Run it from the project's root; it needs only Go.
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"

	"sponsorbook/cmd/internal/bundle"
	"sponsorbook/cmd/internal/notices"
	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook"
)

func main() {
	log.SetFlags(0)
	pageOnly := flag.Bool("page", false, "build the browser page alone")
	flag.Parse()
	if flag.NArg() != 1 {
		log.Fatal("usage: dist [-page] FOLDER")
	}
	if err := release(flag.Arg(0), *pageOnly); err != nil {
		log.Fatal("dist: ", err)
	}
}

func release(folder string, pageOnly bool) error {
	page, err := bundle.Build(".")
	if err != nil {
		return err
	}
	err = errors.Join(os.MkdirAll(folder, 0o777), os.WriteFile(filepath.Join(folder, bundle.FileName), page, 0o666))
	if err != nil || pageOnly {
		return err
	}
	common, err := companions()
	if err != nil {
		return err
	}
	common = append(common, member{bundle.FileName, page, 0o644})
	sums := fmt.Appendf(nil, "%x  %s\n", sha256.Sum256(page), bundle.FileName)
	for _, system := range []string{"windows", "darwin", "linux"} {
		for _, processor := range []string{"amd64", "arm64"} {
			name, content, err := archive(folder, system, processor, common)
			if err != nil {
				return err
			}
			if err := os.WriteFile(filepath.Join(folder, name), content, 0o666); err != nil {
				return err
			}
			sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(content), name)
			fmt.Println(filepath.Join(folder, name))
		}
	}
	return os.WriteFile(filepath.Join(folder, "SHA256SUMS"), sums, 0o666)
}

// companions go in every archive: the blank template and the manual.
func companions() ([]member, error) {
	template, err := templates.Template(new(valuation.NewCase()))
	if err != nil {
		return nil, err
	}
	members := []member{{"template.xlsx", template, 0o644}}
	pages, _ := filepath.Glob("docs/*") // the pattern is sound
	for _, page := range append(pages, "README.md") {
		content, err := os.ReadFile(page)
		if err != nil {
			return nil, err
		}
		members = append(members, member{filepath.ToSlash(page), content, 0o644})
	}
	return members, nil
}

func archive(folder, system, processor string, common []member) (name string, content []byte, err error) {
	program, pack, extension := "sponsorbook", packTar, ".tar.gz"
	if system == "windows" {
		program, pack, extension = "sponsorbook.exe", packZip, ".zip"
	}
	built := filepath.Join(folder, program)
	build := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", built, "./cmd/sponsorbook")
	build.Env, build.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor), os.Stderr
	if err := build.Run(); err != nil {
		return "", nil, err
	}
	binary, err := os.ReadFile(built)
	if err != nil {
		return "", nil, err
	}
	if err := os.Remove(built); err != nil {
		return "", nil, err
	}
	licences, err := notices.For(".", "./cmd/sponsorbook", system, processor)
	if err != nil {
		return "", nil, err
	}
	if system == "darwin" {
		system = "macos"
	}
	name = "sponsorbook-" + workbook.Version + "-" + system + "-" + processor
	content, err = pack(name, append([]member{{program, binary, 0o755}, {"NOTICES.txt", []byte(licences), 0o644}},
		common...))
	return name + extension, content, err
}
