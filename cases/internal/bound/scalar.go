package bound

import (
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/phrase"
	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/record"
)

// The readers of a scalar give the zero value for one that is absent, removed
// or at fault, and report the fault themselves.

// Text returns the scalar without the spaces around it.
func (v *Value) Text() string {
	if !v.Is(tree.Scalar) {
		return ""
	}
	return record.Bullets(strings.TrimSpace(v.Node.Text))
}

// Texts returns the text of each item, or of the value itself.
func (v *Value) Texts() []string {
	var list []string
	for _, item := range v.OneOrMany() {
		list = append(list, item.Text())
	}
	return list
}

// Folded returns the text without case or accents.
func (v *Value) Folded() string { return typed.Fold(v.Text()) }

// Quoted returns the text for a message.
func (v *Value) Quoted() string { return typed.Quote(v.Text()) }

// Removed reports whether the value is the word that takes a term away.
func (v *Value) Removed() bool {
	return v.Is(tree.Scalar) && v.Key.Removable && IsNone(v.Folded())
}

// IsNone reports whether a folded text is the word that takes a term away.
func IsNone(folded string) bool { return folded == "nenhum" || folded == "nenhuma" }

// Given reports whether the value is present and not removed.
func (v *Value) Given() bool { return v != nil && !v.Unusable && !v.Removed() }

// Parse reads a scalar with any reader of package typed.
func Parse[T any](v *Value, read func(string) (T, error)) (result T, ok bool) {
	if !v.Is(tree.Scalar) || v.Removed() {
		return result, false
	}
	parsed, err := read(v.Node.Text)
	if err != nil {
		v.Report(typed.At(v.Place(), err))
		return result, false
	}
	return parsed, true
}

// Date reads a day.
func (v *Value) Date() calendar.Date {
	d, _ := Parse(v, typed.Date)
	return d
}

// DateOrMonth reads a day, or takes a month for its first or last day.
func (v *Value) DateOrMonth(last bool) calendar.Date {
	if _, err := typed.Date(v.Text()); err != nil {
		if m, err := typed.Month(v.Text()); err == nil && last {
			return m.On(31)
		} else if err == nil {
			return m.First()
		}
	}
	return v.Date()
}

// NameAsMonth reads the name of a value in a mapping by months.
func (v *Value) NameAsMonth() calendar.Month {
	m, err := typed.Month(v.Name)
	if err != nil {
		v.Report(typed.At(v.KeyPlace(), err))
		return 0
	}
	return m
}

// Yes reads sim or não.
func (v *Value) Yes() bool {
	b, _ := Parse(v, typed.YesNo)
	return b
}

// Integer reads a whole number within limits.
func (v *Value) Integer(least, most int) int { return v.IntegerIn(v.Text(), least, most) }

// IntegerIn is Integer for the part of the value's text that holds the figure.
func (v *Value) IntegerIn(figure string, least, most int) int {
	n, ok := Parse(v, func(string) (int, error) { return typed.Integer(figure) })
	if ok && (n < least || n > most) {
		v.Fail(fault.OutOfRange, "%s está fora do limite; informe um número de %s a %s", v.Quoted(), phrase.Count(least), phrase.Count(most))
		return 0
	}
	return n
}

// Word returns the listed value that was typed.
func (v *Value) Word() string {
	if !v.Is(tree.Scalar) {
		return ""
	}
	word := v.Key.Word(v.Folded())
	if word == "" {
		v.Fail(fault.UnknownValue, "%s não é um valor desta chave; %s", v.Quoted(), phrase.Choose(v.Folded(), v.Key.Words))
	}
	return word
}

// SetWord replaces a default by the listed value, if one was typed.
func SetWord[T ~string](target *T, v *Value) {
	if word := v.Word(); word != "" {
		*target = T(word)
	}
}

// SignedAmount reads money of the given day. Each value gives one Num, however
// many scenarios read it.
func (v *Value) SignedAmount(on calendar.Date) *calc.Num {
	d, ok := Parse(v, func(text string) (decimal.Decimal, error) {
		d, sign, err := typed.Amount(text)
		if err != nil {
			return d, err
		}
		return d, typed.CheckSign(sign, on)
	})
	if !ok {
		return nil
	}
	if v.num == nil {
		v.num = calc.Amount(d)
	}
	return v.num
}

// Amount reads money that cannot be negative.
func (v *Value) Amount(on calendar.Date) *calc.Num {
	n := v.SignedAmount(on)
	if n != nil && n.Sign() < 0 {
		v.Fail(fault.NegativeValue, "%s é negativo; informe o valor sem sinal", v.Quoted())
		return nil
	}
	return n
}

// PositiveAmount reads money of at least a cent.
func (v *Value) PositiveAmount(on calendar.Date) *calc.Num {
	n := v.Amount(on)
	if n != nil && n.Cents().IsZero() {
		v.Fail(fault.ZeroAmount, "%s não chega a um centavo; informe um valor maior", v.Quoted())
		return nil
	}
	return n
}

// Input returns the one Num of a value that is a rate or a factor.
func (v *Value) Input(d decimal.Decimal) *calc.Num {
	if v.num == nil {
		v.num = calc.Input(d)
	}
	return v.num
}

// Percent reads a share from 0% to 100% as a fraction.
func (v *Value) Percent() *calc.Num { return v.PercentIn(v.Text()) }

// PercentIn is Percent for the part of the value's text that holds the figure.
func (v *Value) PercentIn(figure string) *calc.Num {
	var marked bool
	d, ok := Parse(v, func(string) (d decimal.Decimal, err error) {
		d, marked, err = typed.Number(figure)
		return d, err
	})
	switch {
	case !ok:
	case !marked && !d.IsZero():
		v.Fail(fault.NoPercentSign, "%s pode ser percentual ou fração; escreva-o com o sinal de %%, como %s", v.Quoted(), v.Key.Example)
	case d.IsNegative() || d.GreaterThan(hundred):
		v.Fail(fault.OutOfRange, "%s está fora do limite; informe de 0%% a 100%%", v.Quoted())
	default:
		return v.Input(d.Shift(-2))
	}
	return nil
}

// MonthOfYear reads 5, maio or mai.
func (v *Value) MonthOfYear() int {
	name := v.Folded()
	for i, month := range phrase.Months {
		if n, _ := strconv.Atoi(name); n == i+1 || name == month || name == month[:3] {
			return i + 1
		}
	}
	if name != "" {
		v.Fail(fault.UnknownValue, "%s não é um mês do ano; informe de 1 a 12, ou o nome, como maio", v.Quoted())
	}
	return 0
}

// Figure returns the amount, rate or factor that was read from the value, or nil.
func (v *Value) Figure() *calc.Num { return v.num }

var (
	one     = decimal.NewFromInt(1)
	hundred = decimal.NewFromInt(100)
)
