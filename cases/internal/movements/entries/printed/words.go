package printed

import (
	"regexp"
	"slices"
	"strings"

	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
)

// Role is what a row is, as far as its text tells.
type Role uint8

// The roles. Those from Opening on only show the account's balance.
const (
	Entry        Role = iota
	MaybeBalance      // it speaks of a balance in words that are not known
	OtherBalance      // blocked, invested, or with the limit added
	Total             // of some entries
	Opening
	Balance
	Available // the account's balance at some banks, and that plus the limit at others
	BillTotal
)

// ShowsBalance reports whether the row's amount is the account's balance, and moves nothing.
func (r Role) ShowsBalance() bool { return r >= Opening }

var (
	balanceWords = strings.Fields("saldo saldos sdo sld balance")
	openingWords = strings.Fields("anterior ant inicial opening previous beginning")
	plainWords   = strings.Fields("final atual parcial devedor credor da de do no na em ao a o e dia mes periodo data fatura conta cta corrente c cc " +
		"transportar transportado transporte contabil diario apos lancamentos ate fim inicio solicitado consultado r closing ending daily running")
	availableWords = strings.Fields("total disponivel disp liquido livre")
	otherWords     = strings.Fields("bloqueado bloqueados bloq bloqueio limite lim investimento investimentos invest aplicacao aplicacoes aplic apl " +
		"poupanca liberar provisionado previsto projetado medio indisponivel")
	// movedWords, after "saldo", tell that it was taken elsewhere.
	movedWords = strings.Fields("transferido transf resgatado enviado")
	// firstWords are those that a balance or a total may start with, by their first three letters.
	firstWords = strings.Fields("sal sdo sld bal ope pre beg clo end dai run tot sub fat val")

	billTotal    = typed.Pattern(`^(?:valor )?total (?:d(?:a|esta|essa) (?:sua )?fatura(?: atual)?(?: e| em r| em real| em reais)?|a pagar)$|^valor d(?:a|esta) fatura$`)
	previousBill = typed.Pattern(`^(?:(?:valor |total )+da )?fatura anterior$`)
	someTotal    = typed.Pattern(`^(?:sub ?)?tota(?:l|is) (?:d[aeo]s? )?(?:entradas|saidas|creditos|debitos|lancamentos|compras|pagamentos|encargos|despesas|transacoes)\b`)
)

// RoleOf goes by the words of a row's text, spaced out or not, after any code.
func RoleOf(text string) Role {
	if !mayHaveRole(text) {
		return Entry
	}
	words := wordsOf(text)
	switch phrase := strings.Join(words, " "); {
	case len(words) == 0:
		return Entry
	case previousBill().MatchString(phrase):
		return Opening
	case billTotal().MatchString(phrase):
		return BillTotal
	case someTotal().MatchString(phrase):
		return Total
	case !slices.Contains(balanceWords, words[0]) && (len(words) != 2 || words[1] != "balance"):
		return Entry
	}
	if len(words) > 1 && slices.Contains(movedWords, words[1]) {
		return MaybeBalance
	}
	role := Balance
	if len(words) > 3 && words[1] == "do" && words[2] == "dia" && !slices.ContainsFunc(words, func(w string) bool { return slices.Contains(otherWords, w) || slices.Contains(openingWords, w) }) {
		return role // whatever the account is called
	}
	for _, w := range words {
		switch {
		case slices.Contains(otherWords, w):
			return OtherBalance
		case slices.Contains(balanceWords, w), slices.Contains(plainWords, w), role == MaybeBalance:
		case slices.Contains(openingWords, w):
			role = Opening
		case !slices.Contains(availableWords, w):
			role = MaybeBalance
		case role == Balance:
			role = Available
		}
	}
	return role
}

// mayHaveRole spares most texts the cost of being split into words.
func mayHaveRole(text string) bool {
	var start [3]byte
	n := 0
	for i := 0; i < min(len(text), grid.LongestLabel) && n < len(start); i++ {
		if c := text[i] | ' '; c >= 'a' && c <= 'z' {
			start[n], n = c, n+1
		}
	}
	return slices.Contains(firstWords, string(start[:n]))
}

// wordsOf returns the folded words of a text, without its numbers, and with spaced letters joined: S A L D O is one word.
func wordsOf(text string) []string {
	words := slices.DeleteFunc(strings.Fields(typed.WholeWords(text[:min(len(text), grid.LongestLabel)])), func(w string) bool { return strings.Trim(w, grid.Digits) == "" })
	const fewestSpaced = 4
	n := slices.IndexFunc(words, func(w string) bool { return len(w) > 1 })
	if n < 0 {
		n = len(words)
	}
	if n < fewestSpaced {
		return words
	}
	return append(splitKnown(strings.Join(words[:n], "")), words[n:]...)
}

// splitKnown parts letters into the words of a balance, as far as they go.
func splitKnown(letters string) (words []string) {
	for letters != "" {
		longest := ""
		for _, w := range slices.Concat(balanceWords[:1], openingWords, plainWords, availableWords, otherWords) {
			if len(w) > max(len(longest), 1) && strings.HasPrefix(letters, w) {
				longest = w
			}
		}
		if longest == "" {
			return append(words, letters)
		}
		words, letters = append(words, longest), letters[len(longest):]
	}
	return words
}

var sides = map[string]int{
	"d": -1, "deb": -1, "debito": -1, "debit": -1, "db": -1, "dr": -1, "saida": -1, "-": -1,
	"c": 1, "cred": 1, "credito": 1, "credit": 1, "cr": 1, "entrada": 1, "+": 1,
}

// Side returns -1 for the mark of a debit, 1 for that of a credit, and 0 for any other text.
func Side(mark string) int {
	if mark == "" || len(mark) > len("(crédito).") {
		return 0
	}
	if mark = strings.Trim(typed.Tidy(mark), "(). "); mark != "-" {
		mark = typed.Fold(mark)
	}
	return sides[mark]
}

// section is a part of a statement that is not its entries.
type section struct {
	title  func() *regexp.Regexp // as wordsOf gives it
	reason string                // follows "por ser"
	dated  bool                  // it has rows with a date, so that one does not end it
}

var (
	future = &section{typed.Pattern(`^(?:(?:lancamentos?|saidas|entradas|debitos|creditos|pagamentos|movimentacoes|movimentos|transacoes|compras|transferencias) ` +
		`(?:e \w+ )?(?:futur|agendad|programad|previst|pendente|a vencer|a compensar|a realizar)|proximos lancamentos|agendamentos\b|futuros$|agendados$|(?:scheduled|pending|upcoming) )`),
		"parte dos lançamentos futuros", true}
	recent    = &section{typed.Pattern(`^ultim[oa]s (?:lancamentos|movimentacoes)`), "parte dos últimos lançamentos, fora do período do extrato", true}
	nextBills = &section{typed.Pattern(`^(?:(?:compras|parcelas|lancamentos|parcelamentos|despesas) (?:\w+ ){0,4})?(?:proximas? faturas?|faturas futuras)$|^parcelas (?:futuras|a vencer)`),
		"parte das próximas faturas", true}
	offers = &section{typed.Pattern(`^(?:ofertas?|simulacao|simulacoes|simule|parcele|(?:opcoes|opcao|propostas?) (?:de|para) (?:pagamento|parcelamento))\b`), "parte de uma oferta", true}
	funds  = &section{typed.Pattern(`^saldos? (?:d[aeo]s? )?(?:invest|aplicac)|^(?:aplicacoes automaticas|posicao de investimentos)`), "parte do quadro de investimentos", true}
	box    = &section{typed.Pattern(`^(?:resumo|quadro resumo|saldos? da conta|limites?|informacoes|demonstrativo|composicao do saldo|encargos|posicao)\b`), "parte de um quadro de resumo", false}

	summaries = &section{typed.Pattern(`^(?:saldos (?:por (?:periodo|dia)|diarios)|(?:conta corrente )?(?:debitos automaticos efetuados|comprovantes de (?:pagamento|lancamento)s?))$`),
		"parte de um quadro que repete saldos ou lançamentos", true}

	sections = []*section{nextBills, future, recent, offers, funds, summaries, box}

	// entriesTitle starts the entries again.
	entriesTitle = typed.Pattern(`^(?:lancamentos|movimentacao|movimentacoes|transacoes|compras e saques|pagamentos efetuados|despesas|historico de)\b`)
	// cardTotal is the sum of one card or of one group of a bill.
	cardTotal = typed.Pattern(`^(?:sub ?total|valor total|total (?:(?:d[aeo]|para o|n[ao]) )?(?:cartao|final|titular|adicional|nacional|internacional))\b`)
	// creditsTitle heads the entries of a bill that are in the holder's favour.
	creditsTitle = typed.Pattern(`^(?:pagamentos?|creditos|estornos)(?: (?:e|demais|outros|creditos|estornos|efetuados|recebidos))*$`)
	// summaryLabel is a line of a summary box, which no entry is called.
	summaryLabel = typed.Pattern(`^(?:limite\b|taxas? (?:de juros|efetiva|mensal|anual)|cet\b|custo efetivo|pagamento minimo|valor (?:bloqueado|disponivel|utilizado)|` +
		`(?:juros|iof|encargos) (?:\w+ ){0,3}(?:acumulad|provisionad|a debitar|previst))`)
	// boxedEntry is a line of a card's summary that may be one of its entries.
	boxedEntry = typed.Pattern(`^(?:juros|encargos?|multa|iof|mora|tarifas?|anuidade|seguro|pagamentos? (?:efetuad|recebid|realizad|em$))`)
	notDone    = typed.Pattern(`^(?:agendad|programad|futur|previst|pendente|cancelad|nao (?:efetivad|realizad|autorizad)|recusad|negad|rejeitad|falh|expirad|em processamento|scheduled|pending)`)
)

func sectionOf(title string) *section {
	for _, s := range sections {
		if s.title().MatchString(title) {
			return s
		}
	}
	return nil
}
