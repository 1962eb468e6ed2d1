package contract

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/keys"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/calc"
	"laudo/engine/calendar"
	"laudo/engine/fault"
)

func (d loanVersion) readAccessories() {
	d.Property = d.From["garantia"].PositiveAmount(d.Signed)
	on := d.Signed
	if start := d.From["posicao_inicial"]; start.Given() {
		on = d.KnownDue(start.Get("parcela").Integer(1, keys.MaxInstalments))
	}
	d.Accessories = readAccessories(d.From["acessorios"], on)
}

// readAccessories reads the fixed ones in the currency of a day.
func readAccessories(all *bound.Value, on calendar.Date) (list []engine.Accessory) {
	for _, v := range all.All() {
		a := engine.Accessory{Name: v.Name}
		switch {
		case v.Is(tree.Mapping):
			a.Value = v.Get("valor").Amount(on)
			a.CheckRate, a.CheckBasis = readShare(v.Get("conferir"))
		case bound.IsNone(v.Folded()):
			a.Value = calc.Amount(decimal.Zero)
		case strings.Contains(typed.Tidy(v.Text()), "%"):
			a.Value, a.Basis = readShare(v)
		default:
			a.Value = v.Amount(on)
		}
		if a.Value != nil {
			list = append(list, a)
		}
		if a.Basis == engine.OfAmount && housingFund().MatchString(typed.Fold(a.Name)) && a.Value != nil && a.Value.Reaches(leastOnce) {
			v.Warn(fault.ChargedOnce, "%s foi cobrado em todas as parcelas; se a contribuição foi paga uma só vez, com o financiamento, ela vai em tarifas", typed.Quote(a.Name+": "+v.Text()))
		}
	}
	return list
}

// A share of the amount for one of the housing funds, from leastOnce up, was more likely paid once than every month.
var (
	housingFund = typed.Pattern(`fundhab|fcvs`)
	leastOnce   = calc.Const(decimal.New(2, -3))
)

var bases = map[string]engine.Basis{
	"saldo": engine.OfBalance, "saldo_devedor": engine.OfBalance,
	"garantia": engine.OfProperty, "imovel": engine.OfProperty,
	"valor": engine.OfAmount, "valor_financiado": engine.OfAmount, "financiamento": engine.OfAmount,
	"prestacao": engine.OfInstalment, "parcela": engine.OfInstalment,
}

// readShare reads 0,0448% do saldo.
func readShare(v *bound.Value) (*calc.Num, engine.Basis) {
	if !v.Is(tree.Scalar) {
		return nil, ""
	}
	figure, rest, _ := strings.Cut(typed.Tidy(v.Text()), "%")
	rest = typed.Fold(rest)
	for _, link := range []string{"do_", "da_", "sobre_o_", "sobre_a_"} {
		rest = strings.TrimPrefix(rest, link)
	}
	basis, ok := bases[rest]
	if !ok {
		v.Fail(fault.ShareWithoutBasis, "%s não diz sobre o que incide; escreva como 0,0448%% do saldo, 0,0078%% da garantia, 0,04143%% do valor ou 3%% da prestacao", v.Quoted())
		return nil, ""
	}
	return v.PercentIn(figure + "%"), basis
}

func (d loanVersion) readHousing() {
	p := d.From
	d.FCVS = p["fcvs"].Yes()
	if v := p["gradiente"]; v.Given() {
		d.readGradient(v)
	}
	if v := p["limite_de_renda"]; v.Given() {
		d.readIncomeCap(v)
	}
}

func (d loanVersion) readExtension() {
	v := d.From["prorrogacao"]
	d.Extension = v.Integer(0, keys.MaxInstalments)
	if d.LastNumber() > keys.MaxInstalments {
		v.Fail(fault.OutOfRange, "o prazo e a prorrogação somam %s parcelas; o limite é de %s", phrase.Count(d.LastNumber()), phrase.Count(keys.MaxInstalments))
		d.Extension = 0
	}
}

func (d loanVersion) readGradient(v *bound.Value) {
	g := &engine.Gradient{
		Discount: v.Get("desconto").Percent(), Increase: v.Get("acrescimo").Percent(),
		From: v.Get("desde").Integer(2, keys.MaxInstalments), Through: v.Get("ate").Integer(2, keys.MaxInstalments),
	}
	switch {
	case g.Discount == nil || g.Increase == nil || g.From == 0:
	case g.Discount.Cmp(calc.One) == 0:
		v.Get("desconto").Fail(fault.OutOfRange, "um desconto de 100%% zera a prestação; informe um menor, ou use carencia")
	case g.Through != 0 && g.Through < g.From:
		v.Get("ate").Fail(fault.ReversedSpan, "os acréscimos terminam na parcela %d, antes de começar, na %d; corrija desde ou ate", g.Through, g.From)
	case d.Count > 0 && g.From > d.Count:
		v.Get("desde").Fail(fault.OutOfRange, "os acréscimos começam na parcela %d, e o contrato tem %d; corrija desde", g.From, d.Count)
	default:
		d.Gradient = g
	}
}

func (d loanVersion) readIncomeCap(v *bound.Value) {
	limit := &engine.IncomeCap{Share: v.Get("limite").Percent()}
	seen := map[calendar.Month]bool{}
	for _, income := range v.Get("rendas").All() {
		month := income.NameAsMonth()
		if month == 0 {
			continue
		}
		if seen[month] {
			income.Fail(fault.RepeatedMonth, "a renda de %s já foi informada; deixe só uma", month)
		}
		seen[month] = true
		if amount := income.PositiveAmount(month.First()); amount != nil {
			limit.Incomes = append(limit.Incomes, engine.Income{Month: month, Amount: amount})
		}
	}
	slices.SortFunc(limit.Incomes, func(a, b engine.Income) int { return cmp.Compare(a.Month, b.Month) })
	if incomes := v.Get("rendas"); incomes.Is(tree.Mapping) && len(incomes.All()) == 0 {
		incomes.Fail(fault.MissingValue, "não há nenhuma renda; informe ao menos a de um mês, como 06/1995: 1.060,96")
	}
	if limit.Share != nil {
		d.IncomeCap = limit
	}
}

func (d loanVersion) readStart() {
	v := d.From["posicao_inicial"]
	if !v.Given() {
		return
	}
	after := v.Get("parcela").Integer(1, keys.MaxInstalments)
	var on calendar.Date
	if after > 0 {
		on = d.KnownDue(after)
	}
	start := &engine.Position{
		After: after, Balance: v.Get("saldo").Amount(on),
		Separate: v.Get("conta_apartada").Amount(on), Instalment: v.Get("prestacao").PositiveAmount(on),
	}
	if after > 0 && start.Balance != nil {
		d.Start = start
	}
}
