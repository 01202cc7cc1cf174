package page

import (
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// declaredByScript gives, for each type of the script's protocol, its properties or the texts that it may be.
func declaredByScript(t *testing.T) map[string][]string {
	text, err := os.ReadFile("../../cmd/page/script/protocol.js")
	if err != nil {
		t.Fatal(err)
	}
	types := map[string][]string{}
	for _, comment := range regexp.MustCompile(`(?s)/\*\*.*?\*/`).FindAllString(string(text), -1) {
		typedef := regexp.MustCompile(`(?s)@typedef \{([^}]*)\} (\w+)`).FindStringSubmatch(comment)
		members := regexp.MustCompile(`@property \{.*\} \[?(\w+)`).FindAllStringSubmatch(comment, -1)
		if typedef[1] != "object" {
			members = regexp.MustCompile(`"(\w+)"`).FindAllStringSubmatch(typedef[1], -1)
		}
		for _, member := range members {
			types[strings.ToLower(typedef[2])] = append(types[strings.ToLower(typedef[2])], member[1])
		}
	}
	return types
}

// declaredByEngine gives the same from protocol.go: each struct's JSON keys, and each named text's constants.
func declaredByEngine(t *testing.T) map[string][]string {
	file, err := parser.ParseFile(token.NewFileSet(), "protocol.go", nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	types := map[string][]string{}
	add := func(name *ast.Ident, member string) {
		types[strings.ToLower(name.Name)] = append(types[strings.ToLower(name.Name)], member)
	}
	for n := range ast.Preorder(file) {
		switch n := n.(type) {
		case *ast.ValueSpec:
			add(n.Type.(*ast.Ident), strings.Trim(n.Values[0].(*ast.BasicLit).Value, `"`))
		case *ast.TypeSpec:
			for inner := range ast.Preorder(n) {
				if field, isField := inner.(*ast.Field); isField && field.Tag != nil {
					key, _, _ := strings.Cut(reflect.StructTag(strings.Trim(field.Tag.Value, "`")).Get("json"), ",")
					add(n.Name, key)
				}
			}
		}
	}
	return types
}

func TestTheScriptAndTheEngineSpeakOneProtocol(t *testing.T) {
	script, engine := declaredByScript(t), declaredByEngine(t)
	for name, want := range engine {
		if !slices.Equal(script[name], want) {
			t.Errorf("%s has %q in the engine, and %q in the script", name, want, script[name])
		}
	}
	if len(script) != len(engine) || len(engine) < 10 {
		t.Errorf("the script declares %d types, and the engine %d", len(script), len(engine))
	}
}
