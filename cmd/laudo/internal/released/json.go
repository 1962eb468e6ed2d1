package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"go/types"
	"reflect"
	"regexp"
	"slices"
	"strings"
)

// encodedTypes are the Go types that the program encodes. Their fields are
// listed from the sources, so that those which no case prints count too.
// When one of them moves or is renamed, change its line here.
var encodedTypes = []struct{ label, path, name string }{
	{"calcular", "laudo/report/json", "result"},
	{"/api/catalog", "laudo/cmd/laudo/web/internal/server", "catalog"},
	{"/api/preview", "laudo/cmd/laudo/web/internal/server", "preview"},
	{".laudo-lote", "laudo/cmd/laudo/internal/output", "history"},
}

// listJSON lists the fields that the program declares, and those that it prints for the released cases.
func listJSON(p *program) (listing, error) {
	l := listing{}
	for _, encoded := range encodedTypes {
		t, err := p.module.lookupType(encoded.path, encoded.name)
		if err != nil {
			return nil, fmt.Errorf("%w; encodedTypes must name the type behind %s", err, encoded.label)
		}
		l.addType(encoded.label+" $", t, nil)
	}
	commands := [][]string{{"corrigir", "1.000,00", "--de", "01/01/2020", "--ate", "01/01/2021", "--indice", "inpc", "--juros", "1% a.m.", "--json"}}
	for _, path := range slices.Concat(p.cases(samplesDir), p.cases(casesDir)) {
		commands = append(commands, []string{"calcular", path, "--json"})
	}
	for _, args := range commands {
		out, err := p.run(args...)
		if err != nil {
			return nil, err
		}
		if err := l.addValue(args[0]+" $", out); err != nil {
			return nil, err
		}
	}
	return l, nil
}

// addType lists what encoding/json makes of a type. Outer holds the structs around it.
func (l listing) addType(path string, t types.Type, outer []*types.Struct) {
	hasMethod := func(name string) bool {
		object, _, _ := types.LookupFieldOrMethod(t, true, nil, name)
		return object != nil
	}
	if hasMethod("MarshalJSON") || hasMethod("MarshalText") {
		l.add(path, "written by "+types.TypeString(types.Unalias(t), func(*types.Package) string { return "" }))
		return
	}
	switch t := t.Underlying().(type) {
	case *types.Pointer:
		l.addType(path, t.Elem(), outer)
	case *types.Slice:
		l.add(path, "array")
		l.addType(path+"[]", t.Elem(), outer)
	case *types.Array:
		l.add(path, "array")
		l.addType(path+"[]", t.Elem(), outer)
	case *types.Map:
		l.add(path, "object")
		l.addType(path+".*", t.Elem(), outer)
	case *types.Struct:
		l.add(path, "object")
		if !slices.Contains(outer, t) {
			l.addFields(path, t, append(outer, t))
		}
	case *types.Basic:
		l.add(path, basicKind(t))
	default:
		l.add(path, "any")
	}
}

func basicKind(t *types.Basic) string {
	switch info := t.Info(); {
	case info&types.IsString != 0:
		return "string"
	case info&types.IsBoolean != 0:
		return "boolean"
	case info&types.IsInteger != 0:
		return "integer"
	}
	return "number"
}

func (l listing) addFields(path string, s *types.Struct, outer []*types.Struct) {
	for i := range s.NumFields() {
		field, tag := s.Field(i), reflect.StructTag(s.Tag(i)).Get("json")
		options := strings.Split(tag, ",")
		name, options := options[0], options[1:]
		t := field.Type()
		pointer, isPointer := t.Underlying().(*types.Pointer)
		if isPointer {
			t = pointer.Elem()
		}
		embedded, isStruct := t.Underlying().(*types.Struct)
		switch {
		case tag == "-":
		case field.Embedded() && isStruct && name == "":
			l.addFields(path, embedded, outer)
		case field.Exported():
			fieldPath := path + "." + cmp.Or(name, field.Name())
			if slices.Contains(options, "string") {
				l.add(fieldPath, "string")
			} else {
				l.addType(fieldPath, t, outer)
			}
			if slices.Contains(options, "omitempty") || slices.Contains(options, "omitzero") {
				l.add(fieldPath, caveat+"omitted")
			} else if isPointer {
				l.add(fieldPath, caveat+"null")
			}
		}
	}
}

// addValue lists the fields of a JSON text.
func (l listing) addValue(path string, text []byte) error {
	var value any
	if err := json.Unmarshal(text, &value); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	l.addDecoded(path, value)
	return nil
}

func (l listing) addDecoded(path string, value any) {
	switch value := value.(type) {
	case map[string]any:
		l.add(path, "prints object")
		for name, member := range value {
			l.addDecoded(path+"."+name, member)
		}
	case []any:
		l.add(path, "prints array")
		for _, item := range value {
			l.addDecoded(path+"[]", item)
		}
	case string:
		l.add(path, "prints "+stringShape(value))
	case float64:
		l.add(path, "prints number")
	case bool:
		l.add(path, "prints boolean")
	}
}

var (
	isoDate       = regexp.MustCompile(`^\d{4}-\d\d-\d\d$`)
	decimalNumber = regexp.MustCompile(`^-?\d+\.(\d+)$`)
)

// stringShape tells apart the strings that a reader parses: dates, and figures by their places.
func stringShape(s string) string {
	if isoDate.MatchString(s) {
		return "date"
	}
	if match := decimalNumber.FindStringSubmatch(s); match != nil {
		return fmt.Sprint(len(match[1]), " places")
	}
	return "string"
}
