package typed

import (
	"strings"

	"github.com/shopspring/decimal"

	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/money"
)

const anAmount = "um valor como 24.046,96"

// Amount reads a sum of money and the currency sign typed with it ("" if none), as CheckSign takes it.
//
// It takes 24.046,96, 24046,96, 24046.96, 24,046.96, 24 046,96 and R$ 24.046,96; negatives as -1,06,
// 1,06-, (1,06) and 1,06 D. 1.000 is one thousand, and 1,000 is an error. Scientific notation is taken
// only if its digits reach the cents, since a spreadsheet writes 1,23E+11 after dropping the rest.
func Amount(s string) (value decimal.Decimal, sign string, err error) {
	if s, err = prepare(s, fault.InvalidValue, anAmount); err != nil {
		return decimal.Zero, "", err
	}
	before, body, after := split(s)
	before, after, sign = cutSign(before, after)
	negative, signed := signOrSide(before, after)
	f, ok := scan(body)
	switch {
	case ok && strings.ContainsAny(before+after, "$€£") && sign == "":
		return decimal.Zero, "", fail(fault.UnknownCurrency, "%s não está em moeda brasileira; use R$, CR$, Cr$, NCz$, Cz$ ou NCr$, ou escreva só o número", Quote(s))
	case !ok || !signed:
		return decimal.Zero, "", fail(fault.InvalidValue, "%s não é um valor em dinheiro; escreva como 24.046,96 ou, se negativo, -24.046,96", Quote(s))
	case f.doubt == ',':
		decimals, cents := strings.CutSuffix(f.fraction, "0")
		if !cents {
			decimals += "0"
		}
		return decimal.Zero, "", fail(fault.AmbiguousNumber, "%s é ambíguo: a vírgula pode separar milhares ou decimais; escreva %s.%s,00 no primeiro caso e %s,%s no segundo",
			Quote(s), f.whole, f.fraction, f.whole, decimals)
	case f.doubt == '.':
		f = f.grouped()
	}
	if value, err = f.value(s, negative); err != nil {
		return decimal.Zero, "", err
	}
	if f.scientific && len(f.fraction)-f.exponent < 2 && !value.IsZero() {
		return decimal.Zero, "", fail(fault.AbbreviatedAmount, "%s está em notação científica e pode ter perdido algarismos; escreva o valor inteiro, com os centavos (na planilha, formate a coluna como número antes de salvar)", Quote(s))
	}
	return value, sign, nil
}

// signOrSide is polarity with the D and C that banks print, which may repeat a minus but not contradict it.
func signOrSide(before, after string) (negative, ok bool) {
	switch strings.ToUpper(strings.ReplaceAll(before+"#"+after, " ", "")) {
	case "#D", "#(D)", "D#", "-#D", "-#(D)", "#-D", "(#)D":
		return true, true
	case "#C", "#(C)", "C#", "+#C", "+#(C)", "#+C":
		return false, true
	}
	return polarity(before, after)
}

// signs gives each way to type a currency its proper sign, longest first. The cruzeiro (Cr$) and the
// cruzeiro real (CR$) differ only by case, so they are kept as typed.
var signs = []struct{ typed, proper string }{
	{"ncz$", "NCz$"}, {"ncr$", "NCr$"}, {"cz$", "Cz$"}, {"cr$", ""}, {"r$", "R$"}, {"₢", "Cr$"}, {"brl", "R$"}, {"reais", "R$"},
}

func cutSign(before, after string) (restBefore, restAfter, sign string) {
	for _, part := range []*string{&before, &after} {
		rest := strings.TrimLeft(*part, " +-()")
		for _, s := range signs {
			if n := len(s.typed); len(rest) >= n && strings.EqualFold(rest[:n], s.typed) {
				sign = s.proper
				if sign == "" {
					sign = rest[:n]
				}
				*part = (*part)[:len(*part)-len(rest)] + rest[n:]
				return before, after, sign
			}
		}
	}
	return before, after, ""
}

// Sign returns the Brazilian currency sign that s consists of, in the form Amount gives it, or "".
func Sign(s string) string {
	if len(s) > longestValue {
		return ""
	}
	if rest, _, sign := cutSign(Tidy(s), ""); rest == "" {
		return sign
	}
	return ""
}

// CheckSign tests that a sign returned by Amount is that of the currency in force on a day.
// No sign, or no day, passes; cr$ in lower case stands for either Cr$ or CR$.
func CheckSign(sign string, day calendar.Date) error {
	if sign == "" || day == 0 {
		return nil
	}
	currency := money.On(day)
	want := currency.Symbol()
	if sign == want || sign[0] == 'c' && strings.EqualFold(sign, want) {
		return nil
	}
	name, _ := currency.Name()
	hint := ""
	if strings.EqualFold(sign, want) {
		hint = " (Cr$ é o cruzeiro; CR$, o cruzeiro real)"
	}
	return fail(fault.WrongCurrency, "o valor está em %s, mas em %s a moeda era o %s, %s%s; informe o valor na moeda dessa data ou corrija a data",
		sign, day, name, want, hint)
}
