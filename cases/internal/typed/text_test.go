package typed

import (
	"errors"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"laudo/engine/fault"
)

const prose = "correção: “É” – nº 3\nSÃO JOÃO, AÇÚCAR, ÂMBITO, Último\n"

func encode(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	data, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestDecodeGivesTheSameText(t *testing.T) {
	files := []string{norm.NFD.String(prose), prose + "\x1a"}
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r", "\r\r\n"} {
			files = append(files, encode(t, e, strings.ReplaceAll(prose, "\n", end)))
		}
	}
	for _, file := range files {
		if got, warnings, err := Decode([]byte(file)); got != prose || warnings != nil || err != nil {
			t.Errorf("%q gave %q, %v, %v", file, got, warnings, err)
		}
	}
}

func TestDecodeReports(t *testing.T) {
	twice, _ := charmap.Windows1252.NewDecoder().String("a\ncorreção")
	outcomes{
		"arquivo-binario":       {"%PDF-1.7", "PK\x03\x04", `{\rtf1`, "\xff\xfea\x00b", "a: 1\nb: \x00\x01 e mais texto", "\xff\xfe\x00\x00a\x00\x00\x00"},
		"acentos-corrompidos:2": {twice, "a\ncorre\ufffdo", encode(t, charmap.CodePage850, "a\ncorreção"), encode(t, charmap.Macintosh, "a\ncorreção")},
		"codificacao-mista:0":   {"ação\n" + encode(t, charmap.Windows1252, "ação")},
	}.check(t, func(s string) (string, error) {
		_, warnings, err := Decode([]byte(s))
		if len(warnings) != 1 {
			return warnings.String(), err
		}
		return warnings[0].Code + ":" + strconv.Itoa(warnings[0].Line), err
	})
}

func TestFold(t *testing.T) {
	outcomes{
		"correcao_saldo": {"Correção Saldo", " CORREÇÃO__SALDO ", "correc\u0327a\u0303o\u00a0saldo", "correcao-saldo", "corre\u00adcao – saldo"},
		"no_(r$)":        {"Nº (R$)"},
	}.check(t, func(s string) (string, error) { return Fold(s), nil })
}

func TestYesNo(t *testing.T) {
	outcomes{"true": {"Sim", "S", "VERDADEIRO", "1"}, "false": {"não", "NAO", "n", "false"}, "sim-ou-nao": {"talvez", "2"}}.check(t, func(s string) (string, error) {
		yes, err := YesNo(s)
		return strconv.FormatBool(yes), err
	})
}

func TestNearest(t *testing.T) {
	keys := []string{"juros", "prazo", "correcao_saldo", "primeiro_vencimento"}
	outcomes{"juros": {"jruos", "Juro", "taxa de juros"}, "correcao_saldo": {"correção do saldo"}, "primeiro_vencimento": {"vencimento"}, "": {"banco", "x", ""}}.
		check(t, func(s string) (string, error) { return Nearest(s, keys), nil })
}

// The valid number is made up; 0000001 2020 8 26 0100 followed by its digits leaves 1 modulo 97.
func TestCheckCaseNumber(t *testing.T) {
	outcomes{
		"":           {"0000001-78.2020.8.26.0100", "00000017820208260100", "autos nº 1-78.2020.8.26.0100 (apenso)", "583.00.2005.123456-7", ""},
		"cnj-digito": {"0000002-78.2020.8.26.0100", "00000017820208260010"},
	}.check(t, func(s string) (string, error) { return "", CheckCaseNumber(s) })
}

func TestQuoteIsShortAndOnOneLine(t *testing.T) {
	if got, want := Quote(" a\n\x1b\u202e"+strings.Repeat("é", 99)), `"a   `+strings.Repeat("é", 56)+`…"`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAtKeepsAKnownLine(t *testing.T) {
	_, _, err := Decode([]byte("um texto\n\x01"))
	if got := At(fault.Place{File: "a.csv", Line: 9}, err); got.Place != (fault.Place{File: "a.csv", Line: 2}) {
		t.Errorf("got %v", got)
	}
	if got := At(fault.Place{Line: 9}, errors.New("x")); got.Line != 9 || got.Code == "" {
		t.Errorf("got %#v", got)
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{prose, "\xff\xfea\x00\x3d\xd8\x00\xde", "a\xe7\xe3o\r\n", "\xef\xbb\xbfa\x1a"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, _, err := Decode(data)
		if err != nil {
			return
		}
		if !utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00\ufeff") {
			t.Fatalf("%q gave %q", data, text)
		}
		if again, _, err := Decode([]byte("\ufeff" + text)); again != text || err != nil {
			t.Fatalf("%q decodes again as %q, %v", text, again, err)
		}
	})
}
