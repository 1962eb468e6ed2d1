package cases

import (
	"slices"

	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/calc"
)

func (d *draft) readLate() {
	v := d.from["mora"]
	if v == nil {
		return
	}
	d.Late = &engine.LateCharges{
		Correction: v.get("correcao").yes(), Contractual: v.get("juros_remuneratorios").yes(),
		Default: v.get("juros").simpleRate(), Fine: v.get("multa").percent(),
		Permanence: v.get("comissao_permanencia").simpleRate(),
	}
}

func (d *draft) readFees() {
	p := d.from
	d.Released = p["liberado"].positiveAmount(d.Signed)
	if d.Released != nil && d.Amount != nil && p["liberado"].parent == p["valor"].parent && d.Released.Value().GreaterThan(d.Amount.Value()) {
		p["liberado"].fail("liberado-maior-que-o-valor", "o valor liberado, %s, é maior que o financiado, %s; valor é o total, com as tarifas e o IOF, e liberado é o que o cliente recebeu",
			d.money(d.Released.Value()), d.money(d.Amount.Value()))
	}
	for _, v := range p["tarifas"].all() {
		if amount := v.amount(d.Signed); amount != nil {
			d.Fees = append(d.Fees, engine.Fee{Name: v.name, Amount: amount})
		}
	}
	if p["iof"].given() {
		d.readIOF(p["iof"])
	}
	if v := p["excluir_tarifas"]; v.given() && !p.failed("tarifas", "iof") {
		for _, name := range v.oneOrMany() {
			d.exclude(name)
		}
	}
}

func (d *draft) readIOF(v *value) {
	if v.is(tree.Scalar) {
		d.IOF = &engine.IOF{Charged: v.amount(d.Signed)}
		return
	}
	daily, additional := v.get("aliquota_diaria"), v.get("aliquota_adicional")
	d.IOF = &engine.IOF{
		Daily: daily.percent(), Additional: additional.percent(),
		OnAmortisation: v.get("base").word() == "amortizacao", Charged: v.get("valor").amount(d.Signed),
	}
	switch {
	case v.failed():
		d.IOF = nil
	case daily == nil && additional == nil && d.IOF.Charged == nil:
		v.fail("chave-ausente", "falta o IOF; informe valor, as alíquotas (aliquota_diaria e aliquota_adicional), ou ambos")
	case daily == nil && additional != nil:
		d.IOF.Daily = calc.Zero
	case daily != nil && additional == nil:
		d.IOF.Additional = calc.Zero
	}
}

// exclude takes out of the amount financed the fees that a name stands for.
func (d *draft) exclude(name *value) {
	if !name.is(tree.Scalar) {
		return
	}
	known := slices.Clone(d.Fees)
	if d.IOF != nil && d.IOF.Charged != nil {
		known = append(known, engine.Fee{Name: "IOF", Amount: d.IOF.Charged})
	}
	var names []string
	matched := false
	for i, fee := range known {
		names = append(names, typed.Fold(fee.Name))
		if name.folded() != names[i] && (name.folded() != "todas" || i >= len(d.Fees)) {
			continue
		}
		matched = true
		if !slices.Contains(d.ExcludedFees, fee) {
			d.ExcludedFees = append(d.ExcludedFees, fee)
		}
	}
	switch {
	case matched:
	case name.folded() == "iof":
		name.fail("tarifa-desconhecida", "para excluir o IOF é preciso o valor cobrado; informe contrato.iof.valor")
	case len(d.Fees) == 0:
		name.fail("tarifa-desconhecida", "o contrato não tem tarifas a excluir; informe-as em contrato.tarifas, com nome e valor")
	default:
		name.fail("tarifa-desconhecida", "%s não está em contrato.tarifas; %s", name.quoted(), choose(name.folded(), names))
	}
}
