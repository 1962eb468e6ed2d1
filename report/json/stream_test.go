package json_test

import (
	"bytes"
	stdjson "encoding/json"
	"errors"
	"testing"

	"laudo/cases"
	"laudo/engine"
	"laudo/report/json"
)

// The title imitates the key at which the items are written.
const paidCase = `
contrato: {assinatura: 10/01/2020, valor: 1000, prazo: 3, juros: 1% a.m.}
cenarios:
  - {id: menor, titulo: '"acerto": [] e "cenarios": []', juros: "0,5% a.m."}
pagamentos: {em_dia_ate: 2}
`

func paidResult(t *testing.T) json.Input {
	t.Helper()
	c, found := cases.Read(cases.Source{Name: "caso.yaml", Data: []byte(paidCase)})
	if c == nil {
		t.Fatal(found)
	}
	res, _ := engine.Run(c.Engine)
	return json.Input{Result: res}
}

func TestListsWrittenInPartsAreIndentedAsAWhole(t *testing.T) {
	var out, indented bytes.Buffer
	if err := json.Write(&out, paidResult(t)); err != nil {
		t.Fatal(err)
	}
	if err := stdjson.Indent(&indented, out.Bytes(), "", " "); err != nil {
		t.Fatal(err)
	}
	if out.String() != indented.String() || bytes.Count(out.Bytes(), []byte(`"dias_de_atraso"`)) != 6 {
		t.Errorf("want three items in each of two scenarios, indented by one space:\n%s", &out)
	}
}

type fullDisk struct{}

var errFull = errors.New("full")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestAFailedWriteIsReturned(t *testing.T) {
	if err := json.Write(fullDisk{}, paidResult(t)); !errors.Is(err, errFull) {
		t.Errorf("got %v", err)
	}
}
