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
	"strings"
	"testing"

	"sponsorbook/internal/say"
	_ "sponsorbook/workbook/page" // for the findings that only the page gives
)

var update = flag.Bool("update", false, "rewrite docs/findings.md")

// sourceFiles are the product's own, by folder.
func sourceFiles(t *testing.T) map[string][]*ast.File {
	files := map[string][]*ast.File{}
	try(t, filepath.WalkDir("..", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && slices.Contains([]string{".ci", ".git", "bin"}, entry.Name()) {
			return fs.SkipDir
		}
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		files[filepath.Dir(path)] = append(files[filepath.Dir(path)], file)
		return err
	}))
	return files
}

var hole = regexp.MustCompile(`\{(\w+)\}`)

// declaredHoles gives the holes of each wording that a package declares by name.
func declaredHoles(t *testing.T, files []*ast.File) map[string][]string {
	holes := map[string][]string{}
	for _, file := range files {
		for n := range ast.Preorder(file) {
			spec, isSpec := n.(*ast.ValueSpec)
			if !isSpec || len(spec.Values) != 1 {
				continue
			}
			call, isCall := spec.Values[0].(*ast.CallExpr)
			if !isCall || !slices.Contains([]string{"say.Words", "say.Counted", "say.Refusal", "say.Warning", "say.Note"},
				types.ExprString(call.Fun)) {
				continue
			}
			text, whole := call.Args[len(call.Args)-1].(*ast.BasicLit)
			if !whole {
				t.Errorf("%s is put together from pieces", spec.Names[0])
				continue
			}
			holes[spec.Names[0].Name] = []string{}
			for _, match := range hole.FindAllStringSubmatch(text.Value, -1) {
				holes[spec.Names[0].Name] = append(holes[spec.Names[0].Name], match[1])
			}
		}
	}
	return holes
}

// namedArguments are the names in arguments such as say.Text("name", x). It is false if another kind may hold one.
func namedArguments(args []ast.Expr) (names []string, all bool) {
	for _, arg := range args {
		call, isCall := arg.(*ast.CallExpr)
		if !isCall || len(call.Args) < 2 {
			return names, false
		}
		name, isLiteral := call.Args[0].(*ast.BasicLit)
		if !isLiteral {
			return names, false
		}
		names = append(names, strings.Trim(name.Value, `"`))
	}
	return names, true
}

// wordingUse finds a wording and its arguments in w.With(...), p.Words(w, ...) or r.Add(w, at, ...).
func wordingUse(call *ast.CallExpr) (wording string, args []ast.Expr) {
	selector, isMethod := call.Fun.(*ast.SelectorExpr)
	switch function := types.ExprString(call.Fun); {
	case !isMethod:
	case selector.Sel.Name == "With":
		return types.ExprString(selector.X), call.Args
	case len(call.Args) > 0 && (selector.Sel.Name == "Words" || function == "fault.New"):
		return types.ExprString(call.Args[0]), call.Args[1:]
	case len(call.Args) > 1 && (strings.EqualFold(selector.Sel.Name, "add") || function == "finding.New"):
		return types.ExprString(call.Args[0]), call.Args[2:]
	}
	return "", nil
}

func TestEveryHoleGetsAnArgumentOfItsName(t *testing.T) {
	uses := 0
	for folder, files := range sourceFiles(t) {
		declared := declaredHoles(t, files)
		for _, file := range files {
			for n := range ast.Preorder(file) {
				call, isCall := n.(*ast.CallExpr)
				if !isCall {
					continue
				}
				wording, args := wordingUse(call)
				holes, known := declared[wording]
				names, all := namedArguments(args)
				if !known {
					continue
				}
				uses++
				// What is wrong with a value gets its label and the value later.
				later := func(name string) bool {
					return strings.Contains(folder, "input") && len(holes) > 1 && (name == "label" || name == "value") &&
						strings.HasSuffix(types.ExprString(call.Fun), ".With")
				}
				if slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(holes, name) }) ||
					(all && slices.ContainsFunc(holes, func(h string) bool { return !slices.Contains(names, h) && !later(h) })) {
					t.Errorf("%s: %s has the holes %q, and is given %q", folder, wording, holes, names)
				}
			}
		}
	}
	if uses < 300 {
		t.Errorf("only %d uses were found", uses)
	}
}

func TestEveryCodeIsInTheManual(t *testing.T) {
	const path, marker = "../docs/findings.md", "<!-- From here on, `make docs` writes this page. -->\n"
	all := slices.DeleteFunc(say.All(), func(w *say.Wording) bool { return w.Code == "" })
	slices.SortFunc(all, func(a, b *say.Wording) int { return cmp.Compare(a.Code, b.Code) })
	table := ""
	for _, severity := range []string{"error", "warning", "note"} {
		var codes []string
		for _, w := range all {
			if string(w.Severity) == severity {
				codes = append(codes, "`"+w.Code+"`")
			}
		}
		table += fmt.Sprintf("\n## %ss\n\n%s\n", say.Capitalised(severity), strings.Join(slices.Compact(codes), ", "))
	}
	head, tail, _ := strings.Cut(content(t, path), marker)
	if *update {
		try(t, os.WriteFile(path, []byte(head+marker+table), 0o666))
	} else if tail != table {
		t.Error("docs/findings.md is out of date: run make docs")
	}
}
