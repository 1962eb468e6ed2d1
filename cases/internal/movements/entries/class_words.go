package entries

import (
	"cmp"
	"slices"
	"strings"

	"laudo/engine"
)

// unnamedCharge stands for a word such as "encargos", which names a charge only with another.
const unnamedCharge engine.EntryClass = "?"

// classWords gives the class that each word names.
var classWords = byWord(map[engine.EntryClass]string{
	engine.Remuneration:    "juros juro jur",
	unnamedCharge:          "encargos encargo enc comissao",
	engine.DefaultInterest: "mora moratorios moratorio",
	engine.LateFine:        "multa multas",
	engine.Permanence:      "permanencia",
	engine.Indexation:      "monetaria",
	engine.CreditTax:       "iof ioc",
	engine.OtherTax:        "cpmf ipmf",
	engine.Insurance:       "seguro seguros prestamista",
	engine.YearlyFee:       "anuidade",
	engine.ServiceFee:      "tarifa tarifas tar",
	engine.Movement: "compra compras utilizacao saque saques retirada pagamento pagamentos pagto pgto pag pix ted doc " +
		"transferencia transf cheque boleto deposito aplicacao",
})

// purposeWords say what some interest, or an unnamed charge, is for.
var purposeWords = byWord(map[engine.EntryClass]string{
	engine.OtherLate:    "atraso",
	engine.PlanCharge:   "parcelamento parcelado parcelada parcelados parcela parcelas parc",
	engine.Remuneration: "remuneratorios rotativo rotativos",
})

var (
	// reversalWords tell that a credit gives a charge back.
	reversalWords = strings.Fields("estorno estornos estornado estornada est devolucao reembolso ressarcimento cancelamento")
	// outsiderWords tell that a fine or a fee may be owed to someone other than the lender.
	outsiderWords = strings.Fields("transito detran prf pedagio estacionamento darf iptu ipva condominio")
	// openingWords may come before the name of a charge.
	openingWords = slices.Concat(reversalWords, strings.Fields("debito deb credito cred cobranca cobr lancamento ajuste valor premio mensalidade correcao atualizacao de do da dos"))
)

func byWord(lists map[engine.EntryClass]string) map[string]engine.EntryClass {
	classes := map[string]engine.EntryClass{}
	for class, list := range lists {
		for word := range strings.FieldsSeq(list) {
			classes[word] = class
		}
	}
	return classes
}

// naming is what the text of an entry says that it is.
type naming struct {
	// class is empty when the text names no class, or names a charge that it does not open with, as a shop's name may.
	class    engine.EntryClass
	charge   bool // some word names a charge
	mixed    bool // it joins two charges
	reversal bool
}

// nameOf reads a text as typed.WholeWords gives it. What follows "sobre" or "sem" is not what was charged.
func nameOf(text string) naming {
	words := strings.Fields(text)
	n := naming{reversal: firstOf(words, reversalWords) >= 0}
	if link := firstOf(words, linkWords); link > 0 {
		words = append(words[:link:link], slices.DeleteFunc(words[link:], func(w string) bool { return purposeWords[w] == "" })...)
	}
	n.charge = slices.ContainsFunc(words, func(w string) bool { return classWords[w] != "" && classWords[w] != engine.Movement })
	for len(words) > 0 && (slices.Contains(openingWords, words[0]) || isCode(words[0])) {
		words = words[1:]
	}
	if len(words) == 0 {
		return n
	}
	switch n.class = classWords[words[0]]; {
	case n.class == engine.Movement && (n.charge || slices.Contains(words, "especial")): // "cheque especial" is no cheque
		n.class = ""
	case n.class != engine.Movement && firstOf(words, outsiderWords) >= 0:
		n.class = ""
	case n.class != "" && n.class != engine.Movement:
		n.refine(words)
	}
	return n
}

// refine reads the words after the name of a charge.
func (n *naming) refine(words []string) {
	open := n.class == engine.Remuneration || n.class == unnamedCharge
	var purpose engine.EntryClass
	for i := 1; i < len(words); i++ {
		if purpose == "" || purpose == engine.Remuneration {
			purpose = cmp.Or(purposeWords[words[i]], purpose)
		}
		switch other, joined := classWords[words[i]], words[i-1] == "e"; {
		case other == "" || other == engine.Movement || other == n.class:
		case joined:
			n.mixed = true
		case open && (other == engine.DefaultInterest || other == engine.Permanence || n.class == unnamedCharge):
			n.class, open = other, other == engine.Remuneration
		case n.class == engine.ServiceFee && other == engine.YearlyFee:
			n.class = other
		case other == unnamedCharge, n.class == engine.CreditTax, n.class == engine.LateFine && other == engine.DefaultInterest:
		default:
			n.mixed = true
		}
	}
	switch {
	case n.mixed:
		n.class = ""
	case open && purpose != "":
		n.class = purpose
	case n.class == unnamedCharge:
		n.class = ""
	}
}

// isCode reports whether a word is the number that some banks print before a text.
func isCode(word string) bool { return len(word) >= 3 && strings.Trim(word, "0123456789") == "" }
