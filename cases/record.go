package cases

import (
	"slices"
	"strings"

	"laudo/cases/internal/keys"
	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/engine/record"
)

func (r *reader) readRecord() *record.Record {
	root := r.root
	rec := &record.Record{
		Kind: record.Laudo, Date: root.get("data").date(), Thesis: root.get("tese").scenarioID(),
		Lawsuit: readLawsuit(root.get("processo")), Signer: readSigner(root.get("perito")),
		Contract: readFacts(root.get("contrato")),
	}
	setWord(&rec.Kind, root.get("documento"))
	for _, v := range root.get("quesitos").all() {
		rec.Quesitos = append(rec.Quesitos, readQuesito(v))
	}
	for _, v := range root.get("textos").all() {
		body := v.get("texto").or(v)
		rec.Texts = append(rec.Texts, record.Text{
			Section: record.Section(v.name), Body: body.text(), Replace: v.get("substituir").yes(), Place: body.place(),
		})
	}
	return rec
}

func readLawsuit(v *value) record.Lawsuit {
	number := v.get("numero")
	if err := typed.CheckCaseNumber(number.text()); err != nil {
		f := typed.At(number.place(), err)
		f.Warning = true
		v.r.add(f)
	}
	return record.Lawsuit{
		Court: v.get("juizo").text(), District: v.get("comarca").text(), Number: number.text(), Class: v.get("classe").text(),
		Plaintiff: v.get("autor").text(), Defendant: v.get("reu").text(),
		Documents: v.get("documentos").texts(), Diligences: v.get("diligencias").texts(),
	}
}

func readSigner(v *value) record.Signer {
	return record.Signer{
		Name: v.get("nome").or(v).text(), Profession: v.get("profissao").text(), Register: v.get("registro").text(),
		Place: v.get("local").text(), Contact: v.get("contato").text(), For: v.get("parte").text(),
	}
}

func readFacts(v *value) record.Contract {
	c := record.Contract{
		Number: v.get("numero").text(), Lender: v.get("credor").text(), Borrower: v.get("devedor").text(),
		Pages: readPages(v.get("fls")), StatedYearlyRate: readYearlyRate(v.get("taxa_anual_informada")),
	}
	setWord(&c.Capitalisation, v.get("capitalizacao_pactuada"))
	setWord(&c.InterestDue, v.get("vencimento_dos_juros"))
	for _, clause := range v.get("clausulas").all() {
		c.Clauses = append(c.Clauses, record.Clause{Subject: clause.get("assunto").text(), Text: clause.get("texto").text()})
	}
	return c
}

// readYearlyRate keeps the places that were typed, since they tell how the rate was rounded.
func readYearlyRate(v *value) string {
	if !v.is(tree.Scalar) {
		return ""
	}
	figure, rest, marked := strings.Cut(typed.Tidy(v.text()), "%")
	rest = readings.ReplaceAllString(rateNoise.Replace(fold(rest)), "")
	d, _, err := typed.Number(figure)
	if err != nil || !marked || d.IsNegative() || rest != "" && spans[rest] != 12 {
		v.fail("taxa-invalida", "%s não é uma taxa anual; escreva-a como está no contrato, como %s", v.quoted(), v.key.Example)
		return ""
	}
	return strings.Replace(d.StringFixed(max(0, -d.Exponent())), ".", ",", 1) + "%"
}

func readPages(v *value) map[string]string {
	if v == nil {
		return nil
	}
	tables := []string{"pagamentos", "lancamentos", "planilha_do_credor"}
	pages := map[string]string{}
	for _, page := range v.all() {
		name := fold(page.name)
		if k := keys.Contract.Field(name); k != nil {
			name = k.Name
		} else if !slices.Contains(tables, name) {
			remedy := "use o nome de uma chave de contrato, ou " + orList(tables)
			if near := typed.Nearest(name, append(keys.Contract.Names(), tables...)); near != "" {
				remedy = "quis dizer " + near + "?"
			}
			page.fail("chave-desconhecida", "%s não é uma premissa do caso; %s", typed.Quote(page.name), remedy)
		}
		pages[name] = page.text()
	}
	return pages
}

func readQuesito(v *value) record.Quesito {
	answer := v.get("resposta")
	q := record.Quesito{
		From: v.get("de").text(), Number: v.get("numero").text(), Question: v.get("pergunta").text(), Answer: answer.text(),
		Topic: record.Topic(v.get("tema").word()), Scenario: v.get("cenario").scenarioID(), Place: answer.or(v).place(),
	}
	if answer == nil && v.get("tema") == nil && !v.failed() {
		v.warn("quesito-pendente", "o quesito %s não tem resposta nem tema e consta como pendente", typed.Quote(q.Question))
	}
	return q
}
