package main

import (
	"fmt"
	"go/constant"
	"go/format"
	"go/types"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// declareAPI writes all that an outside program can reach as the declarations
// of one Go package, in which engine/calc.Num is Engine_calc_Num.
//
// apidiff follows an alias only inside a package: given the real ones, it would
// take a type that moved behind an alias for another type, and never compare
// its fields. Source also stays readable, and does not depend on Go's version.
func declareAPI(m *module) ([]byte, error) {
	d := &declarer{module: m, packages: map[string]*types.Package{}, imports: map[string]string{}, seen: map[types.Object]bool{}}
	for _, path := range slices.Sorted(maps.Keys(m.packages)) {
		if !m.importable(path) {
			continue
		}
		pkg, err := m.importer.Import(path)
		if err != nil {
			return nil, err
		}
		for _, name := range pkg.Scope().Names() {
			if object := pkg.Scope().Lookup(name); object.Exported() {
				d.name(object)
			}
		}
	}
	for i := 0; i < len(d.queue); i++ {
		d.declare(d.queue[i])
	}
	d.declareSeals()
	head := "package api\n\n"
	for _, name := range slices.Sorted(maps.Keys(d.imports)) {
		head += fmt.Sprintf("import %s %q\n", name, d.imports[name])
	}
	return format.Source([]byte(head + "\n" + d.body.String()))
}

type declarer struct {
	module   *module
	packages map[string]*types.Package // of the module, by path
	imports  map[string]string         // the path of each outside package, by its name in the file
	seen     map[types.Object]bool
	queue    []types.Object
	body     strings.Builder
}

func (d *declarer) printf(layout string, args ...any) { fmt.Fprintf(&d.body, layout+"\n", args...) }

var notInAName = regexp.MustCompile(`\W`)

// name returns an object's name in the file, and queues its declaration. The
// name is exported only if an outside program can write the real one.
func (d *declarer) name(object types.Object) string {
	if !d.seen[object] {
		d.seen[object] = true
		d.queue = append(d.queue, object)
	}
	path := object.Pkg().Path()
	name := notInAName.ReplaceAllString(strings.TrimPrefix(path, modulePath+"/"), "_") + "_" + object.Name()
	if object.Exported() && d.module.importable(path) {
		return strings.ToUpper(name[:1]) + name[1:]
	}
	return name
}

// markedName matches a name of the module as qualify makes types.TypeString write it.
var markedName = regexp.MustCompile(`«(.+?)»\.([\pL\pN_]+)`)

func (d *declarer) qualify(pkg *types.Package) string {
	if inModule(pkg.Path()) {
		d.packages[pkg.Path()] = pkg
		return "«" + pkg.Path() + "»"
	}
	name := pkg.Name()
	for d.imports[name] != "" && d.imports[name] != pkg.Path() {
		name += "_"
	}
	d.imports[name] = pkg.Path()
	return name
}

func (d *declarer) typeText(t types.Type) string {
	return markedName.ReplaceAllStringFunc(types.TypeString(t, d.qualify), func(marked string) string {
		parts := markedName.FindStringSubmatch(marked)
		return d.name(d.packages[parts[1]].Scope().Lookup(parts[2]))
	})
}

func (d *declarer) signature(t types.Type) string { return strings.TrimPrefix(d.typeText(t), "func") }

// typeParams writes "[K comparable]" for a declaration and "[K]" for a use, or nothing.
func (d *declarer) typeParams(list *types.TypeParamList) (declared, used string) {
	if list.Len() == 0 {
		return "", ""
	}
	for param := range list.TypeParams() {
		declared += param.Obj().Name() + " " + d.typeText(param.Constraint()) + ","
		used += param.Obj().Name() + ","
	}
	return "[" + declared + "]", "[" + used + "]"
}

func (d *declarer) declare(object types.Object) {
	name := d.name(object)
	switch object := object.(type) {
	case *types.Const:
		d.printf("const %s = %s", name, d.constantText(object))
	case *types.Var:
		d.printf("var %s %s", name, d.typeText(object.Type()))
	case *types.Func:
		d.printf("func %s%s {}", name, d.signature(object.Type()))
	case *types.TypeName:
		switch t := object.Type().(type) {
		case *types.Alias:
			params, _ := d.typeParams(t.TypeParams())
			d.printf("type %s%s = %s", name, params, d.typeText(t.Rhs()))
		case *types.Named:
			d.declareType(name, t)
		}
	}
}

func (d *declarer) constantText(c *types.Const) string {
	value := c.Val().ExactString()
	if c.Val().Kind() == constant.Float {
		value = "1.0 * " + value // an exact string may be a fraction of integers
	}
	if basic, ok := c.Type().(*types.Basic); ok && basic.Info()&types.IsUntyped != 0 {
		return value
	}
	return d.typeText(c.Type()) + "(" + value + ")"
}

func (d *declarer) declareType(name string, t *types.Named) {
	params, args := d.typeParams(t.TypeParams())
	switch under := t.Underlying().(type) {
	case *types.Struct:
		d.declareStruct(name, params, args, t)
	case *types.Interface:
		d.printf("type %s%s %s", name, params, d.interfaceText(name, under))
		return
	default:
		d.printf("type %s%s %s", name, params, d.typeText(under))
	}
	ofValue := types.NewMethodSet(t)
	for method := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		f := method.Obj().(*types.Func)
		if !f.Exported() {
			continue
		}
		receiver := name + args
		if own := f.Signature().RecvTypeParams(); own.Len() > 0 && len(method.Index()) == 1 {
			_, ownArgs := d.typeParams(own)
			receiver = name + ownArgs
		}
		if ofValue.Lookup(nil, f.Name()) == nil {
			receiver = "*" + receiver
		}
		d.printf("func (%s) %s%s {}", receiver, f.Name(), d.signature(f.Type()))
	}
}

// declareStruct gives an embedded field its name, which its type's name in the
// file would change. The fields that it promotes go in a struct of their own:
// they can be selected, but not set in a literal.
func (d *declarer) declareStruct(name, params, args string, t *types.Named) {
	var own, promoted string
	for _, fieldName := range fieldNames(t, map[types.Type]bool{}) {
		object, index, _ := types.LookupFieldOrMethod(t, true, nil, fieldName)
		field, ok := object.(*types.Var)
		switch {
		case !ok: // it is ambiguous, or a method hides it
		case len(index) == 1:
			own += fieldName + " " + d.typeText(field.Type()) + "\n"
		default:
			promoted += fieldName + " " + d.typeText(field.Type()) + "\n"
		}
	}
	if promoted != "" {
		own += "*promoted_" + name + args + "\n"
		d.printf("type promoted_%s%s struct {\n%s}", name, params, promoted)
	}
	if !types.Comparable(t) {
		own += "_ func() // not comparable\n"
	}
	d.printf("type %s%s struct {\n%s}", name, params, own)
}

// fieldNames lists the exported fields of a struct and of those that it embeds.
func fieldNames(t types.Type, seen map[types.Type]bool) []string {
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	s, ok := t.Underlying().(*types.Struct)
	if !ok || seen[s] {
		return nil
	}
	seen[s] = true
	var names []string
	for field := range s.Fields() {
		if field.Exported() {
			names = append(names, field.Name())
		}
		if field.Embedded() {
			names = append(names, fieldNames(field.Type(), seen)...)
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(names)))
}

// sealed reports whether an interface has an unexported method, so that no outside type implements it.
func sealed(t *types.Interface) bool {
	return slices.ContainsFunc(slices.Collect(t.Methods()), func(f *types.Func) bool { return !f.Exported() })
}

// interfaceText writes one method, the seal, in place of all the unexported ones.
func (d *declarer) interfaceText(name string, t *types.Interface) string {
	if !t.IsMethodSet() {
		return d.typeText(t)
	}
	text := "interface {\n"
	for method := range t.Methods() {
		if method.Exported() {
			text += method.Name() + d.signature(method.Type()) + "\n"
		}
	}
	if sealed(t) {
		text += "is_" + name + "()\n"
	}
	return text + "}"
}

// declareSeals gives each type the seals of the interfaces that it implements.
func (d *declarer) declareSeals() {
	var defined []*types.Named
	for _, object := range d.queue {
		if t, ok := object.Type().(*types.Named); ok && t.Obj() == object && t.TypeParams().Len() == 0 {
			defined = append(defined, t)
		}
	}
	for _, outer := range defined {
		wanted, ok := outer.Underlying().(*types.Interface)
		if !ok || !sealed(wanted) {
			continue
		}
		for _, t := range defined {
			switch {
			case types.IsInterface(t):
			case types.Implements(t, wanted):
				d.printf("func (%s) is_%s() {}", d.name(t.Obj()), d.name(outer.Obj()))
			case types.Implements(types.NewPointer(t), wanted):
				d.printf("func (*%s) is_%s() {}", d.name(t.Obj()), d.name(outer.Obj()))
			}
		}
	}
}
