package cases

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"laudo/cases/internal/wording"
	"laudo/engine"
	"laudo/engine/fault"
)

// A file of testdata/faults holds bad cases. Each starts with "== " and the codes that it must
// give, in order; ‸ marks where each must point. After "--" come the messages, which -update
// rewrites. <loan> and <account> stand for the smallest case of each kind.
type badCase struct {
	codes []string
	text  string
}

func badCases(t testing.TB, path string) []badCase {
	var list []badCase
	for _, block := range strings.Split("\n"+string(readText(t, path)), "\n== ")[1:] {
		heading, rest, _ := strings.Cut(block, "\n")
		text, _, _ := strings.Cut(rest, "\n--\n")
		list = append(list, badCase{strings.Fields(heading), strings.TrimRight(text, "\n") + "\n"})
	}
	return list
}

func badCaseFiles() []string {
	paths, _ := filepath.Glob("testdata/faults/*.txt")
	return paths
}

// expand returns the case's text and the places marked in it. A mark at the end of a line stands for the whole line.
func (b badCase) expand() (text string, places []string) {
	text = strings.NewReplacer("<loan>\n", loan, "<account>\n", account).Replace(b.text)
	for i, line := range strings.Split(text, "\n") {
		column := 1
		parts := strings.Split(line, "‸")
		for j, part := range parts[:len(parts)-1] {
			column += utf8.RuneCountInString(part)
			if strings.Join(parts[j+1:], "") == "" {
				column = 0
			}
			places = append(places, fmt.Sprintf("%d:%d", i+1, column))
		}
	}
	return strings.ReplaceAll(text, "‸", ""), places
}

func TestFaults(t *testing.T) {
	for _, path := range badCaseFiles() {
		var blocks []string
		for _, b := range badCases(t, path) {
			text, marked := b.expand()
			_, faults := compute(source(text, nil))
			var places []string
			for _, f := range faults {
				if f.File != "caso.yaml" || f.Line == 0 {
					t.Errorf("%s: no place in %s", path, f)
				}
				places = append(places, fmt.Sprintf("%d:%d", f.Line, f.Column))
				checkHint(t, f)
			}
			missed := slices.ContainsFunc(marked, func(place string) bool { return !slices.Contains(places, place) })
			if !slices.Equal(codes(faults), b.codes) || missed {
				t.Errorf("%s:\n%swant %v at %v, got %v:\n%s", path, b.text, b.codes, marked, codes(faults), faults)
			}
			blocks = append(blocks, fmt.Sprintf("== %s\n%s--\n%s\n", strings.Join(b.codes, " "), b.text, faults))
		}
		keepInStep(t, path, []byte(strings.Join(blocks, "\n")))
	}
}

var (
	opensWithMissingKey = regexp.MustCompile(`^falta a chave (\w+);`)
	opensWithRow        = regexp.MustCompile(`^as? linhas? `)
)

// checkHint holds a fault's hint to its wording, since a form trusts the hint.
func checkHint(t *testing.T, f fault.Fault) {
	t.Helper()
	want := fault.Hint{Blank: strings.HasPrefix(f.Message, "está em branco"), AboutRow: f.Key != "" && opensWithRow.MatchString(f.Message)}
	if m := opensWithMissingKey.FindStringSubmatch(f.Message); m != nil {
		want.MissingKey = m[1]
	}
	if f.Hint != want {
		t.Errorf("%s: want the hint %+v, got %+v", f, want, f.Hint)
	}
}

func TestEveryNoteOfTheEngineIsWordedAndTried(t *testing.T) {
	file, err := parser.ParseFile(token.NewFileSet(), "../engine/internal/model/note.go", nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	var tried []string
	for _, path := range badCaseFiles() {
		for _, b := range badCases(t, path) {
			tried = append(tried, b.codes...)
		}
	}
	var users strings.Builder
	sources, _ := filepath.Glob("../engine/internal/*/*.go")
	nested, _ := filepath.Glob("../engine/internal/*/*/*.go")
	for _, path := range append(sources, nested...) {
		if name := filepath.Base(path); name != "note.go" && !strings.HasSuffix(name, "_test.go") {
			users.Write(readText(t, path))
		}
	}
	found := 0
	ast.Inspect(file, func(n ast.Node) bool {
		if spec, ok := n.(*ast.ValueSpec); ok && fmt.Sprint(spec.Type) == "Code" && strings.Contains(users.String(), spec.Names[0].Name) {
			code, _ := strconv.Unquote(spec.Values[0].(*ast.BasicLit).Value)
			found++
			if !slices.Contains(wording.Codes(), engine.Code(code)) {
				t.Errorf("%s has no wording", code)
			}
			if !slices.Contains(tried, code) {
				t.Errorf("no case of testdata/faults gives %s", code)
			}
		}
		return true
	})
	if found != len(wording.Codes()) {
		t.Errorf("the engine has %d codes and there are %d wordings", found, len(wording.Codes()))
	}
}
