package cases

import (
	"cmp"
	"slices"
	"strings"

	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
)

func (r *reader) readIndexing(d *draft) {
	correction, raise := d.from["correcao_saldo"], d.from["reajuste_prestacao"]
	if correction.given() {
		d.Correction = correction.index()
	}
	switch {
	case raise.removed():
		d.Raise.Mode = engine.NoRaise
	case raise.given() && raise.folded() != string(engine.FollowBalance):
		d.Raise = engine.Raise{Mode: engine.BySeries, Index: raise.index(), YearlyIn: raise.get("anual_em").monthOfYear()}
	}
	if r.trial == nil && d.Raise.Index.Series != nil {
		r.checkRaises(d)
	}
}

// checkRaises warns of raises that can move nothing, since a month without one is no fault.
func (r *reader) checkRaises(d *draft) {
	s := d.Raise.Index.Series
	first, last := s.Range()
	if s.Official || first == 0 || !d.scheduled() {
		return
	}
	lag := calendar.Month(d.Raise.Index.Lag)
	if last+lag <= d.Signed.Month() || first+lag > d.Due(d.last()).Month() {
		d.from["reajuste_prestacao"].warn("reajustes-fora-do-prazo",
			"os reajustes da série %s, de %s a %s, estão todos fora do prazo do contrato, e a prestação não foi reajustada", s.Name, first, last)
	}
}

func (d *draft) readAccessories() {
	d.Property = d.from["garantia"].positiveAmount(d.Signed)
	on := d.Signed
	if start := d.from["posicao_inicial"]; start.given() {
		on = d.due(start.get("parcela").integer(1, maxInstalments))
	}
	for _, v := range d.from["acessorios"].all() {
		a := engine.Accessory{Name: v.name}
		switch {
		case v.is(tree.Mapping):
			a.Value = v.get("valor").amount(on)
			a.CheckRate, a.CheckBasis = v.get("conferir").share()
		case strings.Contains(typed.Tidy(v.text()), "%"):
			a.Value, a.Basis = v.share()
		default:
			a.Value = v.amount(on)
		}
		if a.Value != nil {
			d.Accessories = append(d.Accessories, a)
		}
	}
}

var bases = map[string]engine.Basis{
	"saldo": engine.OfBalance, "saldo_devedor": engine.OfBalance,
	"garantia": engine.OfProperty, "imovel": engine.OfProperty,
	"valor": engine.OfAmount, "valor_financiado": engine.OfAmount,
}

// share reads 0,0448% do saldo.
func (v *value) share() (*calc.Num, engine.Basis) {
	if !v.is(tree.Scalar) {
		return nil, ""
	}
	figure, rest, _ := strings.Cut(typed.Tidy(v.text()), "%")
	rest = typed.Fold(rest)
	for _, link := range []string{"do_", "da_", "sobre_o_", "sobre_a_"} {
		rest = strings.TrimPrefix(rest, link)
	}
	basis, ok := bases[rest]
	if !ok {
		v.fail("base-ausente", "%s não diz sobre o que incide; escreva como 0,0448%% do saldo, 0,0078%% da garantia ou 0,04143%% do valor", v.quoted())
		return nil, ""
	}
	return v.percentIn(figure + "%"), basis
}

func (d *draft) readHousing() {
	p := d.from
	d.FCVS = p["fcvs"].yes()
	d.Extension = p["prorrogacao"].integer(0, maxInstalments)
	if d.last() > maxInstalments {
		p["prorrogacao"].fail("fora-do-limite", "o prazo e a prorrogação somam %s parcelas; o limite é de %s", count(d.last()), count(maxInstalments))
		d.Extension = 0
	}
	if v := p["gradiente"]; v.given() {
		d.readGradient(v)
	}
	if v := p["limite_de_renda"]; v.given() {
		d.readIncomeCap(v)
	}
}

func (d *draft) readGradient(v *value) {
	g := &engine.Gradient{
		Discount: v.get("desconto").percent(), Increase: v.get("acrescimo").percent(),
		From: v.get("desde").integer(2, maxInstalments), Through: v.get("ate").integer(2, maxInstalments),
	}
	switch {
	case g.Discount == nil || g.Increase == nil || g.From == 0:
	case g.Discount.Value().Equal(one):
		v.get("desconto").fail("fora-do-limite", "um desconto de 100%% zera a prestação; informe um menor, ou use carencia")
	case g.Through != 0 && g.Through < g.From:
		v.get("ate").fail("periodo-invertido", "os acréscimos terminam na parcela %d, antes de começar, na %d; corrija desde ou ate", g.Through, g.From)
	case d.Count > 0 && g.From > d.Count:
		v.get("desde").fail("fora-do-limite", "os acréscimos começam na parcela %d, e o contrato tem %d; corrija desde", g.From, d.Count)
	default:
		d.Gradient = g
	}
}

func (d *draft) readIncomeCap(v *value) {
	limit := &engine.IncomeCap{Share: v.get("limite").percent()}
	seen := map[calendar.Month]bool{}
	for _, income := range v.get("rendas").all() {
		month := income.month()
		if month == 0 {
			continue
		}
		if seen[month] {
			income.fail("mes-repetido", "a renda de %s já foi informada; deixe só uma", month)
		}
		seen[month] = true
		if amount := income.positiveAmount(month.First()); amount != nil {
			limit.Incomes = append(limit.Incomes, engine.Income{Month: month, Amount: amount})
		}
	}
	slices.SortFunc(limit.Incomes, func(a, b engine.Income) int { return cmp.Compare(a.Month, b.Month) })
	if incomes := v.get("rendas"); incomes.is(tree.Mapping) && len(incomes.all()) == 0 {
		incomes.fail("valor-ausente", "não há nenhuma renda; informe ao menos a de um mês, como 06/1995: 1.060,96")
	}
	if limit.Share != nil {
		d.IncomeCap = limit
	}
}

func (d *draft) readStart() {
	v := d.from["posicao_inicial"]
	if !v.given() {
		return
	}
	after := v.get("parcela").integer(1, maxInstalments)
	var on calendar.Date
	if after > 0 {
		on = d.due(after)
	}
	start := &engine.Position{
		After: after, Balance: v.get("saldo").amount(on),
		Separate: v.get("conta_apartada").amount(on), Instalment: v.get("prestacao").positiveAmount(on),
	}
	if after > 0 && start.Balance != nil {
		d.Start = start
	}
}
