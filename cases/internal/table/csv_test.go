package table

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestWaysOfSavingText(t *testing.T) {
	replace := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(clean) }
	windows, _ := charmap.Windows1252.NewEncoder().String(replace("parcela", "Nº"))
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(replace(";", "\t", "\n", "\r\n"))
	quoted := func(separator string) string {
		return `"` + strings.TrimSuffix(replace(";", `"`+separator+`"`, "\n", "\"\n\""), `"`)
	}
	for _, file := range []string{
		clean, windows, wide, "\ufeff" + clean, "sep=;\n" + clean, "\n\n" + clean + "\n\n", strings.TrimSpace(clean),
		replace("\n", "\r"), replace(";", "\t"), replace(";", "|"), replace(";", " ; "), replace(";", ";\t"), replace("\n", ";;\n"), ";" + replace("\n", "\n;"),
		quoted(","), quoted(";"), quoted(", "), replace(";", ",", ",", ".", ".", ""), replace("286,14", `="286,14"`),
		replace("286,14", "R$\u00a0286,14", "-1,06", "(1,06)", "07/07/1995", "1995-07-07 00:00:00", "17/08/1995", "17.8.95"),
		replace("valor", "valor;obs", ",14", `,14;tubo de 1/2" e "outros"`, ",90", ",90;\"duas\nlinhas\""),
	} {
		expect(t, paymentColumns, example{file, paid, ""})
	}
}

func TestFieldsOutOfLine(t *testing.T) {
	expect(t, paymentColumns,
		example{"data,valor\n17/07/1995,286,14", "*", "!virgula-decimal@B2"},
		example{"data,valor,\n17/07/1995,1.286,14", "*", "!virgula-decimal@B2"},
		example{"data,valor,obs\n17/07/1995,286,14,pago", "*", "!virgula-decimal@B2"},
		example{"data,valor,obs\n17/07/1995,286,14", "*", "virgula-decimal@B2"},
		example{"data,valor\n17/07/1995,1,286.14", "*", "!virgula-decimal@B2"},
		example{"data,valor,dias\n17/07/1995,286.14,30", "17/07/1995 286.14", ""},
		example{"data;obs;valor\n17/07/1995;a;1;2,00", "*", "!campos-demais@D2"},
		example{"data;valor;obs\n17/07/1995;1;\"a\n17/08/1995;2;b\n", "", "!aspas-abertas@2"},
		example{"data;valor;obs\n17/07/1995;1;\"a\n17/08/1995;2;\"b\"\n", "", "!aspas-abertas@2"},
		example{"data;valor;obs\n17/07/1995;1;\"\n17/08/1995;2;\"\n", "*", "!aspas-abertas@C2"},
	)
}

func TestFaultNamesLineAndCell(t *testing.T) {
	_, faults := dump(Read(Source{File: "p.csv", Data: []byte("data;obs;valor\n17/07/1995;\"a\nb\";1\n17/08/1995;;1,000\n")}, paymentColumns))
	if want := `p.csv:4: C3: "1,000" é ambíguo`; !strings.HasPrefix(faults.String(), want) {
		t.Errorf("got %s", faults)
	}
}

// checkNoRowIsLost tests that each row is data, part of the heading, or named in a fault.
func checkNoRowIsLost(t *testing.T, data []byte) {
	src := Source{Data: data}
	lettered := []Column{{Name: "mes", Kind: Month, At: "A"}, {Name: "valor", Kind: Level, At: "B"}}
	for _, f := range []finder{newWantedColumns(paymentColumns), newWantedColumns(lettered), newAllColumns([]string{"data"})} {
		table, faults := read(src, f)
		if table == nil {
			if !faults.Failed() {
				t.Fatalf("%q gave neither a table nor a fault", data)
			}
			continue
		}
		dump(table, table.untitled())
		seen := map[int]bool{}
		for _, found := range faults {
			seen[found.Line] = true
		}
		for _, r := range table.Rows {
			seen[r.Place().Line] = true
		}
		h := f.find(table.sheet)
		for i, r := range table.sheet.Rows {
			if !seen[r.Line] && (i < h.start || i >= h.end) && len(faults) <= 100 {
				t.Fatalf("%q: line %d was lost", data, r.Line)
			}
		}
	}
}

func FuzzText(f *testing.F) {
	for _, seed := range []string{"Título\n" + clean + "Total;;1\nFonte: x", "sep=,\ndata,valor\n\"1/1/95\",1,50", "Data;Valor;\n;Devido;Pago\n34887;=\"1\";2\n;;2"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(checkNoRowIsLost)
}
