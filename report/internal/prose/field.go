package prose

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"

	"laudo/report/internal/doc"
)

// A template's fields are the exported fields of its data, and the methods that
// take nothing and return one value. A list also has a count.
const lengthField = "Quantidade"

// Zeroer is a value that a condition takes as false when it is zero.
type Zeroer interface{ IsZero() bool }

var (
	stringerType = reflect.TypeFor[fmt.Stringer]()
	tableType    = reflect.TypeFor[*doc.Table]()
	chartType    = reflect.TypeFor[*doc.Chart]()
	intType      = reflect.TypeFor[int]()
	stringType   = reflect.TypeFor[string]()
	boolType     = reflect.TypeFor[bool]()
)

// member is one field of a type.
type member struct {
	result reflect.Type
	get    func(reflect.Value) reflect.Value
}

var memberCache sync.Map // reflect.Type to map[string]member

func members(t reflect.Type) map[string]member {
	if found, ok := memberCache.Load(t); ok {
		return found.(map[string]member)
	}
	all := map[string]member{}
	switch {
	case t == tableType || t == chartType:
	case t.Kind() == reflect.Slice:
		all[lengthField] = member{intType, func(v reflect.Value) reflect.Value { return reflect.ValueOf(v.Len()) }}
	default:
		addFields(all, t)
		addMethods(all, t)
	}
	memberCache.Store(t, all)
	return all
}

func addFields(all map[string]member, t reflect.Type) {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct {
		return
	}
	for _, f := range reflect.VisibleFields(t) {
		if f.IsExported() && !f.Anonymous {
			all[f.Name] = member{f.Type, func(v reflect.Value) reflect.Value { return reflect.Indirect(v).FieldByIndex(f.Index) }}
		}
	}
}

func addMethods(all map[string]member, t reflect.Type) {
	for i := range t.NumMethod() {
		m := t.Method(i)
		if m.Type.NumIn() == 1 && m.Type.NumOut() == 1 && m.Name != "String" && m.Name != "IsZero" {
			all[m.Name] = member{m.Type.Out(0), func(v reflect.Value) reflect.Value { return m.Func.Call([]reflect.Value{v})[0] }}
		}
	}
}

func absent(v reflect.Value) bool { return !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() }

// truth is false for what is absent, empty or zero.
func truth(v reflect.Value) bool {
	switch {
	case absent(v):
		return false
	case v.Kind() == reflect.Slice:
		return v.Len() > 0
	}
	if z, ok := v.Interface().(Zeroer); ok {
		return !z.IsZero()
	}
	return !v.IsZero()
}

// printable reports whether values of t have a text.
func printable(t reflect.Type) bool {
	if t.Kind() == reflect.Slice {
		return printable(t.Elem())
	}
	return t.Implements(stringerType) || t.Kind() == reflect.String || t.Kind() == reflect.Int
}

// text writes a printable value; a list reads "a, b e c".
func text(v reflect.Value) string {
	if absent(v) {
		return ""
	}
	if v.Kind() != reflect.Slice {
		return fmt.Sprint(v.Interface())
	}
	var b strings.Builder
	for i := range v.Len() {
		b.WriteString(text(v.Index(i)) + separator(i, v.Len()))
	}
	return b.String()
}

// separator is what follows item i of n in a sentence.
func separator(i, n int) string {
	switch n - i {
	case 1:
		return ""
	case 2:
		return " e "
	}
	return ", "
}

// terminator is what ends item i of n in a list of one item to a line.
func terminator(i, n int) string {
	if i == n-1 {
		return "."
	}
	return ";"
}

// Field describes a field for those who write templates.
type Field struct {
	Name string
	Type reflect.Type
}

// Fields returns the fields of t, by name.
func Fields(t reflect.Type) []Field {
	var list []Field
	for name, m := range members(t) {
		list = append(list, Field{name, m.result})
	}
	slices.SortFunc(list, func(a, b Field) int { return strings.Compare(a.Name, b.Name) })
	return list
}
