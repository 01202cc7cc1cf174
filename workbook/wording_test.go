package workbook_test

import (
	"cmp"
	"flag"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite docs/findings.md")

// inspectSource visits the product's own code.
func inspectSource(t *testing.T, visit func(folder string, call *ast.CallExpr, name string)) {
	try(t, filepath.WalkDir("..", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && slices.Contains([]string{".ci", ".git", "bin"}, entry.Name()) {
			return fs.SkipDir
		}
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		ast.Inspect(file, func(n ast.Node) bool {
			if spec, ok := n.(*ast.ValueSpec); ok && len(spec.Values) == 1 {
				if call, ok := spec.Values[0].(*ast.CallExpr); ok {
					visit(filepath.Dir(path), call, spec.Names[0].Name)
				}
			} else if call, ok := n.(*ast.CallExpr); ok {
				visit(filepath.Dir(path), call, "")
			}
			return true
		})
		return err
	}))
}

// spelt is the text of an expression, with its quoted pieces joined.
func spelt(e ast.Expr) string {
	switch e := e.(type) {
	case *ast.BasicLit:
		return must(strconv.Unquote(e.Value))
	case *ast.BinaryExpr:
		return spelt(e.X) + spelt(e.Y)
	case *ast.CallExpr:
		if len(e.Args) > 0 && types.ExprString(e.Fun) == "fmt.Sprintf" {
			return regexp.MustCompile(`%[a-z]`).ReplaceAllString(spelt(e.Args[0]), "{}")
		}
	}
	return "{}"
}

type wordingName struct{ folder, name string }

type wording struct{ code, severity, text string }

func wordings(t *testing.T) (named map[wordingName]wording, all []wording) {
	named = map[wordingName]wording{}
	inspectSource(t, func(folder string, call *ast.CallExpr, name string) {
		severity := types.ExprString(call.Fun)
		if severity == "refusal" || severity == "fault.New" {
			severity = "error"
		}
		if !slices.Contains([]string{"error", "warning", "note"}, severity) || len(call.Args) != 2 ||
			spelt(call.Args[0]) == "{}" {
			return
		}
		w := wording{spelt(call.Args[0]), severity, spelt(call.Args[1])}
		named[wordingName{folder, name}], all = w, append(all, w)
	})
	return named, all
}

func TestEveryWordingGetsAValueForEachHole(t *testing.T) {
	named, _ := wordings(t)
	uses := 0
	inspectSource(t, func(folder string, call *ast.CallExpr, _ string) {
		function := types.ExprString(call.Fun)
		name, values := strings.TrimSuffix(function, ".At"), len(call.Args)-1
		switch {
		case function == "detailed":
			name, values = types.ExprString(call.Args[0]), len(call.Args)+1
		case strings.HasSuffix(function, ".add") || strings.HasSuffix(function, "NewFinding"):
			name, values = types.ExprString(call.Args[0]), len(call.Args)-2
		}
		if w, found := named[wordingName{folder, name}]; found {
			uses++
			if strings.Count(w.text, "{") != values {
				t.Errorf("%s: %s is given %d values", folder, name, values)
			}
		}
	})
	if uses < 100 {
		t.Errorf("only %d uses were found", uses)
	}
}

func TestEveryCodeIsInTheManual(t *testing.T) {
	const path, marker = "../docs/findings.md", "<!-- From here on, `make docs` writes this page. -->\n"
	_, all := wordings(t)
	slices.SortStableFunc(all, func(a, b wording) int {
		return cmp.Or(cmp.Compare(a.severity, b.severity), cmp.Compare(a.code, b.code))
	})
	table := "\n| Code | Severity | For example |\n|---|---|---|\n"
	all = slices.DeleteFunc(all, func(w wording) bool { return w.text == "{explanation}" })
	for _, w := range slices.CompactFunc(all, func(a, b wording) bool {
		return a.code == b.code && a.severity == b.severity
	}) {
		first, _, _ := strings.Cut(w.text, ". ")
		table += fmt.Sprintf("| `%s` | %s | %s |\n", w.code, w.severity,
			strings.TrimSuffix(regexp.MustCompile(`\{\w*\}`).ReplaceAllString(first, "…"), "."))
	}
	head, tail, _ := strings.Cut(content(t, path), marker)
	if *update {
		try(t, os.WriteFile(path, []byte(head+marker+table), 0o666))
	} else if tail != table {
		t.Error("docs/findings.md is out of date: run make docs")
	}
}
