package settlement

import (
	"strings"

	"laudo/cases/indices"
	"laudo/cases/internal/bound"
	"laudo/cases/internal/keys"
	"laudo/cases/internal/seriesset"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

// Arguments are those of `laudo corrigir`, as they were typed.
type Arguments struct {
	Amount, From, To, Index, Interest, InterestFrom string
}

// ReadArguments reads an amount, its date and how it is brought to another. Each fault's Key names the argument.
func ReadArguments(args Arguments, library *indices.Library) (amount *calc.Num, from calendar.Date, s engine.Settlement, faults fault.List) {
	file := bound.NewArguments(keys.Settlement)
	argument := func(flag string, k *keys.Key, text string, required bool) *bound.Value {
		v := file.Argument(flag, k, text)
		if strings.TrimSpace(text) != "" {
			return v
		}
		if required {
			v.FailBlank(k.Kind.Noun() + ", como " + k.Example)
		}
		return nil
	}
	field := keys.Settlement.Field
	sum, start := argument("valor", keys.Contract.Field("valor"), args.Amount, true), argument("--de", field("data"), args.From, true)
	end := argument("--ate", field("data"), args.To, true)
	index := argument("--indice", field("correcao"), args.Index, typed.Fold(args.Interest) == "")
	interest := argument("--juros", field("juros"), args.Interest, false)
	since := argument("--juros-desde", field("juros_desde"), args.InterestFrom, false)

	from = start.DateOrMonth(false)
	amount = sum.SignedAmount(from)
	for _, v := range []*bound.Value{end, index, interest, since} {
		if v != nil {
			file.AddField(asDay(v))
		}
	}
	s = Read(file.Root, seriesset.Read(nil, library), false)
	if s.Date != 0 && s.Date < from {
		end.Fail(fault.ReversedSpan, "%s é anterior à data inicial, %s; troque --de e --ate", s.Date, from)
	}
	return amount, from, s, file.Result()
}

// asDay rewrites a month that stands for a date as its first day.
func asDay(v *bound.Value) *bound.Value {
	if v.Key.Kind == keys.Date {
		if day := v.DateOrMonth(false); day != 0 {
			v.Node.Text = day.String()
		}
	}
	return v
}
