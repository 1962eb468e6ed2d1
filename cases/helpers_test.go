package cases

import (
	"fmt"
	"io/fs"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/fault"
	"laudo/engine/series"
)

// loan and account are the smallest cases of each kind. Indented lines after them go into contrato.
const (
	loan    = "contrato:\n  assinatura: 10/01/2020\n  valor: 12.000,00\n  prazo: 12\n  juros: 1% a.m.\n"
	account = "lancamentos:\n  - {data: 01/03/2021, historico: Saque, valor: -1000}\n  - {data: 05/03/2021, historico: Tarifa mensal, valor: -20}\n" +
		"  - {data: 31/03/2021, historico: Juros, valor: -80, tipo: juros}\ncontrato:\n  tipo: cheque_especial\n"
)

// folder is the files beside a case.
type folder map[string]string

func (f folder) ReadFile(name string, _ int64) ([]byte, error) {
	if text, ok := f[name]; ok {
		return []byte(text), nil
	}
	return nil, fs.ErrNotExist
}

func source(text string, files folder) Source {
	return Source{Name: "caso.yaml", Data: []byte(text), Files: files}
}

// compute does what the commands do. The result is nil if there is a fault.
func compute(src Source) (*engine.Result, fault.List) {
	c, faults := Read(src)
	if c == nil {
		return nil, faults
	}
	res, notes := engine.Run(c.Engine)
	return res, append(faults, c.Explain(notes)...)
}

// mustRead reads a case that gives the named warnings and no other.
func mustRead(t testing.TB, src Source, warnings ...string) *Case {
	t.Helper()
	c, faults := Read(src)
	if c == nil || !slices.Equal(codes(faults), warnings) {
		t.Fatalf("want only the warnings %v, got %v:\n%s", warnings, codes(faults), faults)
	}
	return c
}

func mustCompute(t testing.TB, src Source) *engine.Result {
	t.Helper()
	res, faults := compute(src)
	if res == nil {
		t.Fatal(faults)
	}
	return res
}

func codes(faults fault.List) []string {
	var list []string
	for _, f := range faults {
		list = append(list, f.Code)
	}
	return list
}

// show writes a value with its figures in place of their pointers, leaving out the fields that are zero.
func show(x any) string { return showValue(reflect.ValueOf(x)) }

func showValue(v reflect.Value) string {
	if v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	if v.Kind() == reflect.Pointer && v.IsNil() {
		return "nil"
	}
	switch x := v.Interface().(type) {
	case *calc.Num:
		return x.Value().String()
	case *series.Series:
		if x.Official {
			return x.Name
		}
		return fmt.Sprint(x.Unit, x.Values)
	case fault.Place:
		return "place"
	case fmt.Stringer:
		return x.String()
	}
	var parts []string
	switch v.Kind() {
	case reflect.Pointer:
		return showValue(v.Elem())
	case reflect.Slice:
		for i := range v.Len() {
			parts = append(parts, showValue(v.Index(i)))
		}
		return "[" + strings.Join(parts, " ") + "]"
	case reflect.Struct:
		for i := range v.NumField() {
			if !v.Field(i).IsZero() {
				parts = append(parts, v.Type().Field(i).Name+":"+showValue(v.Field(i)))
			}
		}
		return "{" + strings.Join(parts, " ") + "}"
	}
	return fmt.Sprint(v.Interface())
}

func wantShown(t testing.TB, got any, want string) {
	t.Helper()
	if show(got) != want {
		t.Errorf("got  %s\nwant %s", show(got), want)
	}
}

// wantNear checks a figure, rounded to the cent, against a published one.
func wantNear(t testing.TB, what string, got *calc.Num, want, tolerance string) {
	t.Helper()
	if got.Cents().Sub(decimal.RequireFromString(want)).Abs().GreaterThan(decimal.RequireFromString(tolerance)) {
		t.Errorf("%s is %s, want %s ± %s", what, got.Cents(), want, tolerance)
	}
}
