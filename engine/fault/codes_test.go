package fault_test

import (
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"slices"
	"strings"
	"testing"
)

const (
	faultPackage = "laudo/engine/fault"
	facade       = "laudo/engine"
	noteCodeType = "laudo/engine/internal/model.Code"
)

// Tests are not searched: one that spells a code out holds it to its text.
func TestEachCodeIsDeclaredOnceAndUsedByName(t *testing.T) {
	m := loadModule(t)
	declared, used := map[string]types.Object{}, map[string]bool{}
	for _, p := range m.packages {
		for _, c := range p.declaredCodes() {
			text := constant.StringVal(c.Val())
			if earlier := declared[text]; earlier != nil {
				t.Errorf("%s is declared twice, as %s and as %s", text, earlier.Name(), c.Name())
			}
			declared[text] = c
		}
		for _, text := range p.usedCodes() {
			used[text] = true
		}
		for _, e := range p.undeclaredCodes() {
			t.Errorf("%s: declare the code %s in engine/fault, and use its name", m.files.Position(e.Pos()), p.info.Types[e].Value)
		}
	}
	for _, p := range m.packages {
		for _, e := range p.stringLiterals() {
			// A code of one word may also be a file's name or a key.
			if text := constant.StringVal(p.info.Types[e].Value); strings.Contains(text, "-") && declared[text] != nil {
				t.Errorf("%s: write %s in place of its text", m.files.Position(e.Pos()), declared[text].Name())
			}
		}
	}
	for text, c := range declared {
		if !used[text] {
			t.Errorf("%s: %s is never used", m.files.Position(c.Pos()), c.Name())
		}
	}
	if declared["chave-ausente"] == nil || declared["mes-ausente"] == nil {
		t.Errorf("the codes of package fault or of the engine are not among the %d found", len(declared))
	}
}

func TestACodeTypedAsAStringIsFound(t *testing.T) {
	const source = `package sample
import ("slices"; "laudo/engine/fault")
type diagnosis struct{ line int; code string }
const own = "constant"
func fail(column, code string, args ...string) {}
func classify() (code, what string) { return "result", "no" }
func sample(f fault.Fault) {
	_ = fault.List{{Code: "field", Message: "no"}, {Code: fault.MissingKey}, {Code: own}}
	_ = diagnosis{1, "position"}
	fail("no", "argument", "no", "no")
	f.Code = "assigned"
	code := "defined"
	_ = code != "" && f.Code == "compared"
	_ = slices.Contains([]string{"listed", fault.BlankKey}, f.Code)
	switch f.Code {
	case "case":
	}
}`
	m := listModule(t)
	file, err := parser.ParseFile(m.files, "sample.go", source, 0)
	if err != nil {
		t.Fatal(err)
	}
	p := m.check(t, "sample", []*ast.File{file})
	var got []string
	for _, e := range p.undeclaredCodes() {
		got = append(got, constant.StringVal(p.info.Types[e].Value))
	}
	if want := strings.Fields("result field constant position argument assigned defined compared listed case"); !slices.Equal(got, want) {
		t.Errorf("want %v, got %v", want, got)
	}
}

// asCode returns an object as the constant of a code, or nil. The engine's facade repeats
// the codes of its notes under the same names.
func asCode(o types.Object) *types.Const {
	c, ok := o.(*types.Const)
	if ok && c.Pkg() != nil && c.Val().Kind() == constant.String && (c.Pkg().Path() == faultPackage || types.Unalias(c.Type()).String() == noteCodeType) {
		return c
	}
	return nil
}

func (p *checkedPackage) declaredCodes() (codes []*types.Const) {
	for _, name := range p.Scope().Names() {
		if c := asCode(p.Scope().Lookup(name)); c != nil && p.Path() != facade {
			codes = append(codes, c)
		}
	}
	return codes
}

// usedCodes lists the codes that the package's code names. A constant that only repeats one does not count.
func (p *checkedPackage) usedCodes() (texts []string) {
	p.inspect(func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok {
			if c := asCode(p.info.Uses[id]); c != nil {
				texts = append(texts, constant.StringVal(c.Val()))
			}
		}
		decl, ok := n.(*ast.GenDecl)
		return !ok || decl.Tok != token.CONST
	})
	return texts
}

// stringLiterals returns the strings typed in the package, other than the values of the codes.
func (p *checkedPackage) stringLiterals() (found []ast.Expr) {
	p.inspect(func(n ast.Node) bool {
		if literal, ok := n.(*ast.BasicLit); ok && literal.Kind == token.STRING && p.info.Types[literal].Value != nil {
			found = append(found, literal)
		}
		spec, ok := n.(*ast.ValueSpec)
		return !ok || asCode(p.info.Defs[spec.Names[0]]) == nil
	})
	return found
}

func (p *checkedPackage) inspect(visit func(ast.Node) bool) {
	for _, file := range p.syntax {
		ast.Inspect(file, visit)
	}
}

// undeclaredCodes returns the constant texts that stand for a code and are not a declared one.
// A text stands for a code if it is given to, or compared with, a field, parameter, result or variable named code.
func (p *checkedPackage) undeclaredCodes() (found []ast.Expr) {
	take := func(values ...ast.Expr) {
		for _, e := range values {
			if v := p.info.Types[e].Value; v != nil && v.Kind() == constant.String && constant.StringVal(v) != "" && !p.namesCode(e) {
				found = append(found, e)
			}
		}
	}
	pair := func(target, value ast.Expr) {
		if holdsCode(target) {
			take(value)
		}
	}
	var results *types.Tuple // of the function being inspected
	p.inspect(func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncDecl:
			results = p.info.Defs[n.Name].(*types.Func).Signature().Results()
		case *ast.ReturnStmt:
			take(forCodes(n.Results, results.Len(), results.At)...)
		case *ast.KeyValueExpr:
			pair(n.Key, n.Value)
		case *ast.CompositeLit:
			if fields, ok := p.info.TypeOf(n).Underlying().(*types.Struct); ok {
				take(forCodes(n.Elts, fields.NumFields(), fields.Field)...)
			}
		case *ast.CallExpr:
			if f, ok := p.info.TypeOf(n.Fun).(*types.Signature); ok {
				take(forCodes(n.Args, f.Params().Len(), f.Params().At)...)
			}
			if len(n.Args) == 2 && holdsCode(n.Args[1]) { // slices.Contains
				if list, ok := n.Args[0].(*ast.CompositeLit); ok {
					take(list.Elts...)
				}
			}
		case *ast.AssignStmt:
			for i, value := range n.Rhs {
				pair(n.Lhs[i], value)
			}
		case *ast.BinaryExpr:
			if n.Op == token.EQL || n.Op == token.NEQ {
				pair(n.X, n.Y)
				pair(n.Y, n.X)
			}
		case *ast.SwitchStmt:
			for _, clause := range n.Body.List {
				if holdsCode(n.Tag) {
					take(clause.(*ast.CaseClause).List...)
				}
			}
		}
		return true
	})
	return found
}

// forCodes returns the values whose position is that of a variable named code.
func forCodes(values []ast.Expr, count int, variable func(int) *types.Var) (chosen []ast.Expr) {
	for i, value := range values[:min(len(values), count)] {
		if strings.EqualFold(variable(i).Name(), "code") {
			chosen = append(chosen, value)
		}
	}
	return chosen
}

func holdsCode(e ast.Expr) bool {
	name := lastName(e)
	return name != nil && strings.EqualFold(name.Name, "code")
}

// namesCode reports whether an expression is a declared code, or one converted to a string.
func (p *checkedPackage) namesCode(e ast.Expr) bool {
	if conversion, ok := e.(*ast.CallExpr); ok && len(conversion.Args) == 1 {
		e = conversion.Args[0]
	}
	return asCode(p.info.Uses[lastName(e)]) != nil
}

// lastName returns the Code of Code or of f.Code, and nil for any other expression.
func lastName(e ast.Expr) *ast.Ident {
	if selector, ok := e.(*ast.SelectorExpr); ok {
		return selector.Sel
	}
	name, _ := e.(*ast.Ident)
	return name
}
