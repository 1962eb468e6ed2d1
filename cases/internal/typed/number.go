package typed

import (
	"regexp"
	"strings"

	"laudo/engine/fault"

	"github.com/shopspring/decimal"
)

// Number reads a rate or a factor, in which a lone separator is decimal: 1.033 and 1,033 are the same.
// percent tells whether % was typed; the value is as typed, so 3,37% gives 3.37.
func Number(s string) (value decimal.Decimal, percent bool, err error) {
	if s, err = prepare(s, fault.InvalidNumber, "um número como 1,0288"); err != nil {
		return decimal.Zero, false, err
	}
	before, body, after := split(s)
	percent = strings.Contains(after, "%")
	negative, signed := polarity(before, strings.Replace(after, "%", "", 1))
	f, ok := scan(body)
	if !ok || !signed {
		return decimal.Zero, false, fail(fault.InvalidNumber, "%s não é um número; escreva como 1,0288 ou 2,88%%", Quote(s))
	}
	value, err = f.value(s, negative)
	return value, percent, err
}

// Level reads the level of an index, which may be near one or in the thousands, so that 1.033 can be
// read in two ways. mark is the decimal separator that the rest of the series proves (see Separators),
// or 0: then 1.033 is an error, while 1,033 is read the Brazilian way. A currency sign is allowed,
// for wages and units of account.
func Level(s string, mark byte) (decimal.Decimal, error) {
	s, err := prepare(s, fault.InvalidNumber, "um número-índice como 1.033,25")
	if err != nil {
		return decimal.Zero, err
	}
	before, body, after := split(s)
	before, after, _ = cutSign(before, after)
	negative, signed := polarity(before, after)
	f, ok := scan(body)
	switch {
	case !ok || !signed:
		return decimal.Zero, fail(fault.InvalidNumber, "%s não é um número-índice; escreva como 1.033,25, sem %%", Quote(s))
	case f.doubt == '.' && mark == 0:
		return decimal.Zero, fail(fault.AmbiguousNumber, "%s é ambíguo: o ponto pode separar milhares ou decimais; escreva %s%s no primeiro caso e %s,%s no segundo",
			Quote(s), f.whole, f.fraction, f.whole, f.fraction)
	case f.doubt != 0 && mark != 0 && f.doubt != mark:
		f = f.grouped()
	}
	return f.value(s, negative)
}

var ordinal = regexp.MustCompile(`^(\d+) ?\.?[ºª°]$`)

// Integer reads a whole number under a billion: 360, 012, 1.200, 12ª, and 360,0 as spreadsheets write it.
// It never rounds.
func Integer(s string) (int, error) {
	if len(s) <= 9 && allDigits(s) {
		return atoi(s), nil
	}
	s, err := prepare(s, fault.InvalidInteger, "um número inteiro, como 360")
	if err != nil {
		return 0, err
	}
	before, body, after := split(s)
	if after != "" && ordinal.MatchString(s) {
		after = ""
	}
	f, ok := scan(body)
	if f.doubt == '.' {
		f = f.grouped()
	}
	if ok && f.doubt == 0 && after == "" && (before == "" || before == "-" || before == "+") {
		d, err := f.value(s, before == "-")
		if err == nil && d.IsInteger() && d.Abs().LessThan(decimal.New(1, 9)) {
			return int(d.IntPart()), nil
		}
	}
	return 0, fail(fault.InvalidInteger, "%s não é um número inteiro de até nove algarismos; escreva só os algarismos, como 360", Quote(s))
}
