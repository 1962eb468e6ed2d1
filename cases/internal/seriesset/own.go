package seriesset

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/table"
	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/engine/calendar"
	"laudo/engine/fault"
	"laudo/engine/series"
)

var (
	one     = decimal.NewFromInt(1)
	hundred = decimal.NewFromInt(100)
)

// ownSeries is a series of the case itself.
type ownSeries struct {
	*series.Series
	source      *bound.Value
	typedMonths []typedMonth
	used        bool
	yearly      bool // its daily rates were given for a year of 252 business days

	applications  []application
	unitWarned    bool // its unit was already warned of
	raisesChecked bool
}

// typedMonth is one month of a series as it was typed.
type typedMonth struct {
	*rows.Row
	month       calendar.Month
	value       decimal.Decimal
	percentSign bool // with %
}

// reservedNames are words that the keys which name a series take for themselves.
var reservedNames = []string{"nenhum", "nenhuma", "saldo", "credor", "implicita", "cobrada", "legal"}

func (set *Set) readOwn(v *bound.Value) {
	s := &ownSeries{source: v, Series: &series.Series{
		Name: v.Name, Title: v.Get("titulo").Text(), Source: v.Get("fonte").Text(),
		Unit: series.Unit(v.Get("unidade").Word()), Values: map[calendar.Month]decimal.Decimal{},
	}}
	set.own[typed.Fold(v.Name)] = s
	if slices.Contains(reservedNames, typed.Fold(v.Name)) {
		v.Fail(fault.ReservedName, "%s é uma palavra do próprio formato; dê outro nome à série", typed.Quote(v.Name))
	}
	if v.Is(tree.Mapping) && !v.Failed() && v.Get("valores").Or(v.Get("arquivo"), v.Get("tabela")) == nil {
		v.Fail(fault.MissingKey, "a série não tem valores; acrescente valores (um mês por linha) ou arquivo. Para um PES/CP ainda sem reajustes, escreva valores: {}")
	}
	s.readDailyUnit()
	if base := v.Get("base"); base != nil {
		s.readBase(base, set.library)
	} else {
		v.Require("unidade")
	}
	if s.Unit == "" {
		return
	}
	typedRows := s.readRows()
	if s.BusinessDays || s.Unit == series.Percent && s.Amendment == nil && dayAfterDay(typedRows) {
		s.readDays(typedRows, s.want().When().Name)
		return
	}
	s.read(typedRows)
	s.checkUnit()
}

// hasLevels reports whether a month's change is a ratio between two values.
func (s *ownSeries) hasLevels() bool { return s.Unit != series.Percent && s.Unit != series.Factor }

func (s *ownSeries) read(typedRows []*rows.Row) {
	seen := map[calendar.Month]typedMonth{}
	for _, r := range typedRows {
		p, ok := s.readMonth(r)
		if !ok {
			continue
		}
		switch earlier, repeated := seen[p.month]; {
		case repeated && earlier.value.Equal(p.value):
			r.Warn("mes", fault.RepeatedRow, "o mês %s da série %s repete a %s e foi contado uma só vez", p.month, s.Name, earlier.Where(r))
		case repeated:
			r.Fail("mes", fault.RepeatedMonth, "o mês %s já tem outro valor, na %s; deixe um só (dois reajustes no mesmo mês se multiplicam)", p.month, earlier.Where(r))
		default:
			seen[p.month] = p
			s.Values[p.month] = p.value
			s.typedMonths = append(s.typedMonths, p)
			if s.Amendment != nil {
				s.Amendment.Months[p.month] = true
			}
		}
	}
}

func (s *ownSeries) readMonth(r *rows.Row) (p typedMonth, ok bool) {
	p.Row = r
	p.month, _ = rows.ReadCell(r, "mes", table.Cell.Month)
	p.value, ok = rows.ReadCell(r, "valor", s.readValue)
	text, _ := r.Cell("valor").Text()
	p.percentSign = strings.Contains(typed.Tidy(text), "%")
	switch {
	case r.Faulty:
	case p.month == 0:
		r.FailRow("mes", fault.MissingValue, "não diz o mês; informe-o, como 06/1995")
	case !ok:
		r.Warn("mes", fault.MonthWithoutValue, "o mês %s da série %s está sem valor e foi tido por ausente", p.month, s.Name)
	case p.percentSign && s.Unit != series.Percent && s.Amendment != nil:
		r.Fail("valor", fault.WrongUnit, "%s é um percentual, mas a unidade da série %s é %s; escreva o valor do mês como em `laudo indices mostrar %[2]s`", r.Quoted("valor"), OfficialName(s.Series), s.Unit)
	case p.percentSign && s.Unit != series.Percent:
		r.Fail("valor", fault.WrongUnit, "%s é um percentual, mas a unidade da série é %s; use unidade: percentual, ou retire o %% e converta o valor", r.Quoted("valor"), s.Unit)
	case s.Unit == series.Percent && p.value.LessThanOrEqual(hundred.Neg()):
		r.Fail("valor", fault.OutOfRange, "%s zera ou inverte o que corrige; informe uma variação acima de -100%%", r.Quoted("valor"))
	case s.Unit != series.Percent && p.value.Sign() <= 0:
		r.Fail("valor", fault.WrongUnit, "%s não serve de %s, que é sempre positivo (sem variação, o fator é 1); se os valores são percentuais, use unidade: percentual", r.Quoted("valor"), s.Unit)
	default:
		return p, true
	}
	return p, false
}
