package typed

import (
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"laudo/engine/calendar"
)

// outcomes maps each result, or error code, to the texts that give it.
type outcomes map[string][]string

func (o outcomes) check(t *testing.T, read func(string) (string, error)) {
	t.Helper()
	for want, texts := range o {
		for _, text := range texts {
			got, err := read(text)
			if err != nil {
				got = Code(err)
			}
			if got != want {
				t.Errorf("%q gave %s, want %s (%v)", text, got, want, err)
			}
		}
	}
}

func TestAmount(t *testing.T) {
	outcomes{
		"24046.96": {"24.046,96", "24046,96", "24046.96", "24,046.96", "24 046,96", "24\u00a0046,96", "24\u202f046,96", " +24046,96\t",
			"24.046,96 C", "'24046,96", "024.046,96", "000.024.046,96", "0000024046,96", "２４０４６，９６", "\u200e24046,96", "2.404696E+04", "24046,960"},
		"R$24046.96":            {"R$ 24.046,96", "R$24.046,96", "r$\u00a024046,96", "24.046,96 R$", "BRL 24046.96", "24.046,96 reais"},
		"Cr$3880200":            {"Cr$ 3.880.200,00", "₢ 3.880.200"},
		"CR$1000":               {"CR$ 1.000"},
		"NCz$5":                 {"NCZ$ 5,00"},
		"-1.06":                 {"-1,06", "1,06-", "(1,06)", "1,06 D", "1,06d", "D 1,06", "-1,06 D", "1,06 (D)", "− 1,06", "–1,06", "(-) 1,06", "( 1.06 )"},
		"R$-1.06":               {"-R$ 1,06", "R$ -1,06", "(R$ 1,06)", "R$ (1,06)", "R$ 1,06 D", "R$ 1,06-"},
		"1000":                  {"1.000", "1000", "1.000,00", "1,000.00", "1 000", "001.000", "1000,000"},
		"1000000":               {"1.000.000", "1,000,000"},
		"0.5":                   {"0,5", ",5", ".50", "0,500", "0.500"},
		"0":                     {"0", "0,00", "-0,00", "0E+9999"},
		"999999999999999999.99": {"999.999.999.999.999.999,99"},

		"valor-ambiguo":       {"1,000", "24,046", "R$ 1,000", "-1,000", "01,000"},
		"valor-ausente":       {"", " \u00a0"},
		"valor-abreviado":     {"1,23E+11", "1e3"},
		"valor-grande-demais": {"1.000.000.000.000.000.000", "1e18", "1e32767"},
		"casas-demais":        {"1e-31", "1e-32768"},
		"moeda-desconhecida":  {"US$ 10,00", "$10", "10 €"},
		"valor-invalido": {"abc", "1.23,45", "12 34", "1.2.3", "1,2,3", "1..000", "24.046.96", "1,06 X", "--1", "(1", "1)", "-(1)", "-1-", "-1,06 C", "1,06 D)",
			"1O0,00", "5%", "10 mil", "07/06/1995", "1e999999999", "0x10", "1_000", "NaN", "R$", "R$.100", "1+1", "0.240,91", strings.Repeat("1", 1<<20)},
	}.check(t, func(s string) (string, error) {
		value, sign, err := Amount(s)
		return sign + value.String(), err
	})
}

func TestAmbiguousAmountShowsBothReadings(t *testing.T) {
	for text, want := range map[string]string{"1,000": "1.000,00 no primeiro caso e 1,00 no", "24,046": "24.046,00 no primeiro caso e 24,0460 no"} {
		if _, _, err := Amount(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestAmountInEveryStyle(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := decimal.New(rapid.Int64().Draw(t, "cents"), -2)
		style := rapid.SampledFrom([][2]string{{".", ","}, {"", ","}, {" ", ","}, {",", "."}, {"", "."}}).Draw(t, "style")
		whole, cents, _ := strings.Cut(want.Abs().StringFixed(2), ".")
		for i := len(whole) - 3; i > 0; i -= 3 {
			whole = whole[:i] + style[0] + whole[i:]
		}
		text := rapid.SampledFrom([]string{"", "R$ ", "Cz$"}).Draw(t, "sign") + whole + style[1] + cents
		if want.IsNegative() {
			text = strings.Replace(rapid.SampledFrom([]string{"-#", "#-", "(#)", "# D"}).Draw(t, "minus"), "#", text, 1)
		}
		if got, _, err := Amount(text); err != nil || !got.Equal(want) {
			t.Fatalf("%q gave %s, %v", text, got, err)
		}
	})
}

func TestCheckSign(t *testing.T) {
	for _, c := range []struct {
		sign, day string
		ok        bool
	}{
		{"R$", "01/07/1994", true}, {"R$", "30/06/1994", false}, {"CR$", "30/06/1994", true}, {"Cr$", "30/06/1994", false},
		{"cr$", "30/06/1994", true}, {"Cr$", "01/06/1990", true}, {"Cz$", "01/06/1988", true}, {"NCz$", "01/06/1988", false}, {"", "01/06/1988", true},
	} {
		day, _ := Date(c.day)
		if err := CheckSign(c.sign, day); (err == nil) != c.ok {
			t.Errorf("%s on %s: %v", c.sign, c.day, err)
		}
	}
	if err := CheckSign("Cz$", calendar.Date(0)); err != nil {
		t.Errorf("with no day: %v", err)
	}
}

func TestNumber(t *testing.T) {
	outcomes{
		"1.033":           {"1.033", "1,033", "+1,0330"},
		"1033.5":          {"1.033,5", "1,033.5"},
		"3.37%":           {"3,37%", "3.37 %", "3,37％"},
		"-0.5%":           {"-0,5%", "(0,5%)", "(0,5)%", "0,5%-"},
		"0.00001":         {"1E-05", "1,00E-05"},
		"numero-invalido": {"3,37%%", "%", "R$ 1", "3,37 a.m.", "1/2", "1,06 D"},
	}.check(t, func(s string) (string, error) {
		value, percent, err := Number(s)
		if percent {
			return value.String() + "%", err
		}
		return value.String(), err
	})
}

func TestLevelFollowsItsSeries(t *testing.T) {
	for mark, o := range map[byte]outcomes{
		0:   {"valor-ambiguo": {"1.033"}, "1.033": {"1,033"}, "1033.25": {"1.033,25", "R$ 1033.25"}, "numero-invalido": {"3%"}},
		',': {"1033": {"1.033"}, "1.033": {"1,033"}},
		'.': {"1033": {"1,033"}, "1.033": {"1.033"}},
	} {
		o.check(t, func(s string) (string, error) {
			value, err := Level(s, mark)
			return value.String(), err
		})
	}
}

func TestInteger(t *testing.T) {
	outcomes{
		"360":              {"360", "0360", "360,0", "360.00", "+360", "360ª", "360.º"},
		"1200":             {"1.200", "1200"},
		"123":              {"0123"},
		"-2":               {"-2"},
		"inteiro-invalido": {"360.9", "1,200", "1,000", "0x10", "1000000000", "1e30000", "doze", "12 meses", "1/2"},
	}.check(t, func(s string) (string, error) {
		n, err := Integer(s)
		return decimal.NewFromInt(int64(n)).String(), err
	})
}

func FuzzFigures(f *testing.F) {
	for _, seed := range []string{"R$ 24.046,96", "(1,06)", "1,06 D", "1e-5", "3,37%", "12ª", "1,000", "₢ 1.000"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, s string) {
		amount, sign, amountErr := Amount(s)
		number, _, numberErr := Number(s)
		_, levelErr := Level(s, ',')
		_, integerErr := Integer(s)
		for _, err := range []error{amountErr, numberErr, levelErr, integerErr, CheckSign(sign, 35000), CheckCaseNumber(s)} {
			if err != nil && (Code(err) == "" || strings.ContainsAny(err.Error(), "\n\r")) {
				t.Fatalf("%q: %q is not a fault of one line", s, err)
			}
		}
		if amountErr != nil {
			return
		}
		if again, _, err := Amount(amount.StringFixed(mostPlaces)); err != nil || !again.Equal(amount) {
			t.Fatalf("%q gave %s, which reads back as %s, %v", s, amount, again, err)
		}
		if _, doubt := Separators(s); numberErr == nil && doubt == 0 && !number.Equal(amount) {
			t.Fatalf("%q is %s as an amount but %s as a number", s, amount, number)
		}
	})
}
