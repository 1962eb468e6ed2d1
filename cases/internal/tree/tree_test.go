package tree

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"gopkg.in/yaml.v3"
	"pgregory.net/rapid"

	"laudo/engine/fault"
)

// show writes a tree on one line, with folded keys and | between items.
func show(n *Node) string {
	if n == nil {
		return "nil"
	}
	var parts []string
	for _, item := range n.Items {
		parts = append(parts, show(item))
	}
	for _, f := range n.Fields {
		parts = append(parts, f.Name+"="+show(f.Value))
	}
	inner := strings.Join(parts, "|")
	return map[Kind]string{Null: "~", Scalar: n.Text, List: "[" + inner + "]", Mapping: "{" + inner + "}"}[n.Kind]
}

func codes(faults fault.List) string {
	var parts []string
	for _, f := range faults {
		parts = append(parts, fmt.Sprintf("%s:%d", f.Code, f.Line))
	}
	return strings.Join(parts, " ")
}

func expectTree(t *testing.T, file, want string) {
	t.Helper()
	if root, faults := Parse("caso.yaml", []byte(file)); show(root) != want || faults != nil {
		t.Errorf("%q\n got %s\nwant %s\n%s", file, show(root), want, faults)
	}
}

func TestScalarsStayAsTyped(t *testing.T) {
	for _, text := range []string{"1.000", "0123", "360.9", "1e3", "0x1F", "no", "1995-06-07", "12:30", "1.234,56", "R$\u00a01,50", "-1,06", "3,37% a.m.", "a#1", "– 5"} {
		expectTree(t, "a: "+text, "{a="+text+"}")
	}
}

func TestCommasInBrackets(t *testing.T) {
	for text, want := range map[string]string{
		"[1,50, 2,75]":                       "[1,50|2,75]",
		"[1.000,00,2.000,00]":                "[1.000,00|2.000,00]",
		"[1.234,56]":                         "[1.234,56]",
		"[0,5, 3]":                           "[0,5|3]",
		"[R$ 1,50, 2]":                       "[R$ 1,50|2]",
		"[1,5%,2,5%]":                        "[1,5%|2,5%]",
		`["1,50","2,75"]`:                    "[1,50|2,75]",
		"[1, 2, 3]":                          "[1|2|3]",
		"[1.5,2.5]":                          "[1.5|2.5]",
		"[07/06/1995,07/07/1995]":            "[07/06/1995|07/07/1995]",
		"{v: 1.234,56}":                      "{v=1.234,56}",
		"{v: 1,234.56, w: -1,5}":             "{v=1,234.56|w=-1,5}",
		"{n: 1,data: 07/06/1995,v: 240,91}":  "{n=1|data=07/06/1995|v=240,91}",
		"{06/1995: 2,88,07/1995: 3}":         "{06/1995=2,88|07/1995=3}",
		"{1995-06: 2,1995-07: 3,1}":          "{1995_06=2|1995_07=3,1}",
		"{1: 10,2: 20,5}":                    "{1=10|2=20,5}",
		"[[1, 07/06/1995, 1.240,91], {a: }]": "[[1|07/06/1995|1.240,91]|{a=~}]",
		"[\n  1,50,\n  2,75\n ]":             "[1,50|2,75]",
	} {
		expectTree(t, "a: "+text, "{a="+want+"}")
	}
}

func TestWaysOfSaving(t *testing.T) {
	const clean = "contrato:\n  correção saldo: tr\n\n  # nota\n  lista:\n    - valor: 1,50\n"
	windows, _ := charmap.Windows1252.NewEncoder().String(clean)
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)
	files := []string{clean, windows, wide, "\ufeff" + clean, "---\n" + clean + "...\n", clean + "---\n", "```yaml\n" + clean + "```\n", strings.TrimSpace(clean),
		`{"contrato": {"correção saldo": "tr", "lista": [{"valor": "1,50"}]}}`,
		"{\n\t\"contrato\": {\n\t\t\"correcao_saldo\":\"tr\",\n\t\t\"lista\": [{\"valor\": \"1,50\"}]\n\t}\n}\n"}
	for _, change := range [][2]string{
		{"\n", "\r\n"}, {"\n", "\r"}, {"\n", " \t\n"}, {"  ", "\u00a0\u00a0"}, {": ", ":\u00a0"}, {": ", ":\t"}, {": ", " : "}, {"- ", "-\t"},
		{"  #", "\t#"}, {"tr\n", "“tr”\n"}, {"tr\n", "'tr' # nota\n"}, {"lista", "\u200bLISTA"}, {"ção", "c\u0327a\u0303o"},
	} {
		files = append(files, strings.ReplaceAll(clean, change[0], change[1]))
	}
	for _, file := range files {
		expectTree(t, file, "{contrato={correcao_saldo=tr|lista=[{valor=1,50}]}}")
	}
}

func TestAliasesAndBlocks(t *testing.T) {
	expectTree(t, "a: &x {p: 1, q: 2}\nb:\n  <<: *x\n  Q: 3\nc: *x", "{a={p=1|q=2}|b={q=3|p=1}|c={p=1|q=2}}")
	expectTree(t, "a: |\n  art. 5,1: #2\n  - fim\nb: um\n  dois\nc:\nd: ~\ne: ''\nf: 1 000", "{a=art. 5,1: #2\n- fim\n|b=um dois|c=~|d=~|e=|f=1 000}")
}

func TestPositions(t *testing.T) {
	root, _ := Parse("", []byte("ação: {v: 1,50, w: 2}\r\n\r\nlista:\r\n  - x\r\nvazio:\r\n"))
	for want, n := range map[string]*Node{"1:1": root, "1:20": root.Get("acao").Get("w"), "4:5": root.Get("lista").Items[0], "5:1": root.Get("vazio")} {
		if got := fmt.Sprintf("%d:%d", n.Line, n.Column); got != want {
			t.Errorf("%s is at %s, want %s", show(n), got, want)
		}
	}
	if root.Get("outra").Get("mais") != nil {
		t.Error("an absent key has a value")
	}
	_, faults := Parse("caso.yaml", []byte("cenarios:\n  - id: a\n  - id: b\n    ID: c\n"))
	if want := "caso.yaml:4:5: cenarios[2]: a chave \"ID\" já aparece na linha 3"; !strings.HasPrefix(faults.String(), want) {
		t.Errorf("got %s", faults)
	}
}

func TestMistakesNameTheirCauseAndLine(t *testing.T) {
	for file, want := range map[string]string{
		"":                                      "arquivo-vazio:0",
		"# nada\n---\n":                         "arquivo-vazio:0",
		"%PDF-1.4":                              "arquivo-binario:0",
		"a: 1\n---\nb: 2":                       "segundo-documento:2",
		"Correção: 1\ncorrecao: 2":              "chave-repetida:2",
		"a: [1,50]":                             "virgula-ambigua:1",
		"a: [1,2,3]":                            "virgula-ambigua:1",
		"a: [1,50,2,75]":                        "virgula-ambigua:1",
		"a: [1.000,500]":                        "virgula-ambigua:1",
		"a: [1, 07/06/1995, 240,91]":            "virgula-ambigua:1",
		"a: {v: 1, 50}":                         "virgula-no-texto:1",
		"a: {nome: Silva, Souza e Cia}":         "virgula-no-texto:1",
		"a: {v:1}":                              "sem-espaco:1",
		"a:\n  - 100\n    200\n":                "numero-em-duas-linhas:2",
		"a: [100\n  200]":                       "numero-em-duas-linhas:1",
		"a: Parcela #3":                         "cerquilha-no-texto:1",
		"a: !importante ver":                    "caractere-reservado:1",
		"a: 1\nb: @banco":                       "caractere-reservado:2",
		"a: 1\nb: % do saldo":                   "caractere-reservado:2",
		"a: 1\nb: -\nc: 2":                      "caractere-reservado:2",
		"a: 1\nb: [nome] da parte":              "caractere-reservado:2",
		"a: 1\nb: *nota\nc: 2":                  "referencia-desconhecida:2",
		"a: &x [*x]":                            "referencia-circular:1",
		"a:\n  <<: 3":                           "mescla-invalida:2",
		"a: {{nome}}":                           "chave-invalida:1",
		"a:\n\tb: 1\n\tc: 2":                    "tabulacao:2 tabulacao:3",
		"a:\n  b: 1\n\tc: 2":                    "tabulacao:3",
		"a:\n  b: 1\n c: 2":                     "recuo:3",
		"a:\n  b: 1\n   c: 2":                   "recuo:3",
		"a:\n  - b: 1\n  c: 2":                  "recuo:3",
		"a: 1\nb: Pergunta: qual?\nc: Obs: x\n": "dois-pontos-no-texto:2 dois-pontos-no-texto:3",
		"a: 1\nb:2\nc: 3":                       "sem-espaco:2",
		"a:\n  b:2\n  c: 3":                     "sem-espaco:2",
		"a: 1\nb:2":                             "sem-espaco:2",
		"a: 1\nprazo 360\nc: 3":                 "sem-dois-pontos:2",
		"a: 1\ncontrato\n  c: 3":                "sem-dois-pontos:2",
		"a: 1\nb: \"aberto\nc: 3\nd: 4":         "aspas-abertas:2",
		"a: \"aberto\nb: 2\nc: \"outro\"":       "aspas-abertas:1",
		"a: \"Price\" do contrato":              "aspas-no-texto:1",
		"a: “Obs: x”":                           "aspas-curvas:1",
		"a: 1\nb: \"C:\\Users\\x.csv\"":         "barra-invertida:2",
		"a: 1\nb: [1, 2\nc: 3\nd: 4":            "colchete-aberto:2",
		"a:\n  - {b: 1\n  - {b: 2}":             "colchete-aberto:2",
		"a:\n  – b: 1\n  – c: 2":                "marcador-de-lista:2 marcador-de-lista:3",
		"a:\n  • um\n  • dois":                  "marcador-de-lista:2",
		"a:\n  -b: 1\n   c: 2":                  "marcador-de-lista:2",
	} {
		if _, faults := Parse("caso.yaml", []byte(file)); codes(faults) != want {
			t.Errorf("%q: want %s, got %s\n%s", file, want, codes(faults), faults)
		}
	}
}

func TestQuotedTextIsKept(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOf(rapid.RuneFrom([]rune("aç10,.:#-[]{}'\"\\&*! \n"))).Draw(t, "text")
		style := rapid.SampledFrom([]yaml.Style{yaml.DoubleQuotedStyle, yaml.SingleQuotedStyle}).Draw(t, "style")
		file, err := yaml.Marshal(map[string]*yaml.Node{"a": {Kind: yaml.ScalarNode, Style: style, Value: text}})
		if root, faults := Parse("", file); err != nil || faults != nil || root.Get("a").Text != text {
			t.Fatalf("%q gave %s, %v, %v", file, show(root), faults, err)
		}
	})
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"a: &x {v: 1.234,56}\nb:\n  <<: *x\n  c: [1,50, 2,75]\n", "a:\n\tb: “x: y”\n", "a: |\n  x\n---\nb: \"c\n", "a:\n  – b:1\n  ? c #3\n"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		root, faults := Parse("caso.yaml", data)
		if root == nil && !faults.Failed() {
			t.Fatalf("%q gave neither a tree nor a fault", data)
		}
		for _, found := range faults {
			if found.Code == "" || found.Line < 0 || found.Line > len(data)+1 || strings.ContainsAny(found.String(), "\n"+maskedComma) {
				t.Fatalf("%q gave %#v", data, found)
			}
		}
		if strings.Contains(show(root), maskedComma) && !strings.Contains(string(data), `\`) {
			t.Fatalf("%q gave %q", data, show(root))
		}
	})
}
