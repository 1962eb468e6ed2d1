package layout

import (
	"strings"
	"sync"
	"unicode"

	"laudo/cases/internal/typed"
)

// The words here only help to tell a heading from other text, and to rejoin a word that a
// narrow cell broke. A heading with none of them is still found by standing over figures.
const (
	keyWords = `data dt datas dia mes ano competencia vencimento vencto vcto venc parcela parc n no nr nro num numero periodo codigo cod date month year`
	sumWords = `valor valores vlr vl saldo credito creditos debito debitos entrada entradas saida saidas juros amortizacao amort prestacao encargo encargos ` +
		`pago devido capital principal indice fator taxa variacao total amount balance value debit credit interest`
	otherTitleWords = `historico descricao lancamento lancamentos lanc documento doc docto dcto estabelecimento mov movimento movimentacao atualizacao atraso transacao operacao ` +
		`pagamento pagto pgto sit situacao status tipo origem agencia ag lote balancete efetiva razao social cnpj cpf rubrica detalhe detalhes complemento ` +
		`correcao monetaria devedor atualizado atual anterior final inicial seguro seguros mip dfi tca fgts fghab tarifa tarifas taxas administracao acessorios ` +
		`multa mora inadimplencia componentes composicao subsidio governo bonus diferencial diferenca quota tr liquido bruto meio previsao invalidado isento ir ` +
		`contrato banco averbacao inclusao inicio fim desconto primeiro qtde qtd quantidade parcelas emprestado liberado iof cet mensal anual exclusao motivo ` +
		`suspens suspensao meses reativacao limite reservado cartao acumulado percentual prazo nome assinatura sistema financiado cap enc description memo payment due`
	// brokenWords are found in narrow cells, though not in headings.
	brokenWords = `ativo excluido encerrado suspenso refinanciamento portabilidade migrado consignado emprestimo liquidada liquidado antecipadamente ` +
		`programada projetada emitida quitada vencida cancelado pendente corrente magnetico`
	// entryWords start the description of an account's entry.
	entryWords = `pix ted doc transf transferencia pagto pagamento pgto tarifa tar saque deposito dep compra cheque juros iof encargos debito deb credito cred ` +
		`saldo estorno resgate aplicacao recebimento liquidacao cobranca`
	linkingWords = `de da do das dos em e a o com por na ao r + /`
)

// role is what a word may be in a heading.
type role uint8

const (
	unknownWord role = iota
	cellWord
	linkingWord
	titleWord
	keyWord // names what tells rows apart
	sumWord // names a column of figures
)

var roles = sync.OnceValue(func() map[string]role {
	all := map[string]role{}
	for r, list := range map[role]string{keyWord: keyWords, sumWord: sumWords, titleWord: otherTitleWords, cellWord: brokenWords, linkingWord: linkingWords} {
		for word := range strings.FieldsSeq(list) {
			all[word] = r
		}
	}
	return all
})

// foldedWords returns the words of a text in lower case, with no accents, digits or punctuation.
func foldedWords(s string) []string {
	return strings.FieldsFunc(typed.Fold(s), func(r rune) bool { return !unicode.IsLetter(r) })
}

// wording counts the words of a text, linking words aside.
type wording struct{ words, known, keys, sums int }

func wordingOf(s string) wording {
	var w wording
	for _, word := range foldedWords(s) {
		r := roles()[word]
		if r == linkingWord || r == unknownWord && len(word) == 1 {
			continue
		}
		w.words++
		if r >= titleWord || len(word) >= 3 && len(word) <= 9 && monthPattern().MatchString(word) {
			w.known++
		}
		switch r {
		case keyWord:
			w.keys++
		case sumWord:
			w.sums++
		}
	}
	return w
}

// isTitle reports whether at least half of the words are those of headings.
func (w wording) isTitle() bool { return w.known > 0 && 2*w.known >= w.words }

func isLinking(word string) bool { return roles()[typed.Fold(word)] == linkingWord }

// joinWrapped joins the lines of a text, with no space within a known word that was broken.
func joinWrapped(lines []string) string {
	var b strings.Builder
	for i := 0; i < len(lines); {
		n := brokenOver(lines[i:])
		if i > 0 {
			b.WriteByte(' ')
		}
		b.WriteString(lines[i])
		for ; n > 1; n = max(n-1, brokenOver(lines[i:])) {
			i++
			b.WriteString(lines[i])
		}
		i++
	}
	return b.String()
}

// brokenOver returns over how many lines the last word of the first runs.
func brokenOver(lines []string) int {
	word := lines[0][strings.LastIndexAny(lines[0], " /")+1:]
	for n := 1; n < min(len(lines), 4); n++ {
		rest, _, more := strings.Cut(lines[n], " ")
		word += rest
		if roles()[typed.Fold(strings.TrimSuffix(word, "."))] != unknownWord && len(word) > 4 {
			return n + 1
		}
		if more {
			break
		}
	}
	return 1
}

// sectionPattern matches, in folded text, a line that names the rows below it and is no part of the one above.
var sectionPattern = typed.Pattern(`^(?:(?:lancamentos|movimentacoes|movimentos|debitos|creditos|transacoes|compras|pagamentos|parcelas|prestacoes|encargos|saldos)_` +
	`(?:futur|agendad|programad|previst|a_vencer|a_compensar|vincend|vencid|pag[oa]s|em_aberto|efetuad|realizad|parcelad|pendent|do_dia|do_periodo)|` +
	`(?:proxim|ultim)[oa]s_(?:lancamentos|faturas|parcelas)|fase_de_|periodo_de_(?:carencia|amortizacao)|agendamentos$|resumo(?:_|$)|encargos_(?:cobrados|gerados)_|lancamentos(?::|$)|obs(?:ervac\w+)?\.?:|fonte:)`)

func isSection(l *line) bool {
	return len(l.words) <= 12 && sectionPattern().MatchString(typed.Fold(l.text()))
}
