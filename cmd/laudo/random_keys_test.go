package main

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"testing"

	"laudo/cases"
	"laudo/engine/term"
)

// notDrawn are the keys that move no figure, with all under them, and those that only say the same in another way.
var notDrawn = strings.Fields(`
	formato documento tese processo perito dispositivo quesitos esclarecimentos textos planilha_do_credor
	contrato.numero contrato.credor contrato.devedor contrato.clausulas contrato.fls contrato.titulo
	liquidacao.verbas.titulo liquidacao.abatimentos.titulo
	contrato.capitalizacao_pactuada contrato.vencimento_dos_juros contrato.taxa_anual_informada

	pagamentos.arquivo pagamentos.aba pagamentos.paginas pagamentos.tabela pagamentos.colunas pagamentos.lista.situacao
	pagamentos.lista.competencia pagamentos.situacoes_pagas pagamentos.ano
	pagamentos.rubrica pagamentos.valor_do_desconto pagamentos.competencias pagamentos.descontos_por_mes
	contrato.parcelas.arquivo contrato.parcelas.aba contrato.parcelas.paginas contrato.parcelas.tabela contrato.parcelas.colunas contrato.parcelas.lista
	series.*.arquivo series.*.aba series.*.paginas series.*.tabela series.*.colunas series.*.titulo series.*.fonte series.*.unidade
	lancamentos.arquivo lancamentos.aba lancamentos.paginas lancamentos.tabela lancamentos.colunas lancamentos.debitos
	lancamentos.historicos_de_juros lancamentos.classes lancamentos.conferir_saldo lancamentos.ano planilha_do_credor.ano
	lancamentos.lista.debito lancamentos.lista.credito lancamentos.lista.natureza lancamentos.lista.saldo
`)

// keySchema is the part of JSON Schema that names the keys and their words.
type keySchema struct {
	Words    []string              `json:"enum"`
	AnyOf    []*keySchema          `json:"anyOf"`
	Items    *keySchema            `json:"items"`
	Keys     map[string]*keySchema `json:"properties"`
	Patterns map[string]*keySchema `json:"patternProperties"`
}

// samePaths are the places in which a key is written as it is elsewhere.
var samePaths = map[string]string{
	"cenarios": "contrato", "contratos": "contrato", "contrato.contratos.*": "contrato", "contrato.apuracao": "apuracao",
	"contrato.pagamentos": "pagamentos", "contrato.lancamentos": "lancamentos", "contrato.planilha_do_credor": "planilha_do_credor",
	"contrato.reajuste_prestacao.de": "contrato.correcao_saldo.de", "contrato.reajuste_prestacao.ate": "contrato.correcao_saldo.ate",
	"contrato.reajuste_prestacao.periodicidade": "contrato.correcao_saldo.periodicidade", "contrato.reajuste_prestacao.negativos": "contrato.correcao_saldo.negativos",
	"contrato.recalculo.periodicidade": "contrato.recalculo",
	"liquidacao.verbas.correcao":       "apuracao.correcao", "liquidacao.verbas.juros": "apuracao.juros",
}

// under is the path of a key. A scenario's keys, and those of one of several contracts, count as the contract's or the settlement's.
func under(path, key string) string {
	if path == "contrato.eventos" && slices.Contains(term.Amendable(), key) {
		path = "contrato"
	}
	path = strings.TrimPrefix(path+"."+key, ".")
	return cmp.Or(samePaths[path], path)
}

// collect lists each key, and each key=word of a key that takes only words.
func (s *keySchema) collect(path string, found map[string]bool) {
	if s == nil || slices.Contains(notDrawn, path) {
		return
	}
	found[path] = true
	for _, word := range s.Words {
		if !strings.HasPrefix(word, "nenhum") && word != "sim" && word != "não" && word != "nao" {
			found[path+"="+word] = true
		}
	}
	for _, form := range s.AnyOf {
		// A table written as a bare list is its lista.
		if form.Items != nil && (path == "pagamentos" || path == "lancamentos") {
			continue
		}
		form.collect(path, found)
	}
	s.Items.collect(path, found)
	for key, child := range s.Keys {
		child.collect(under(path, key), found)
	}
	for _, child := range s.Patterns {
		child.collect(under(path, "*"), found)
	}
}

// removeUsed deletes from keys those that a case uses.
func (n *node) removeUsed(path string, keys map[string]bool) {
	delete(keys, path)
	delete(keys, path+"="+n.text)
	for _, child := range n.children {
		if n.isList {
			child.removeUsed(path, keys)
			continue
		}
		child.removeUsed(under(path, child.key), keys)
		child.removeUsed(under(path, "*"), keys)
	}
}

// A new key, or a new word of one, fails here until the random cases draw it.
func TestEveryKeyThatMovesAFigureIsDrawn(t *testing.T) {
	var root keySchema
	if err := json.Unmarshal(cases.Schema(), &root); err != nil {
		t.Fatal(err)
	}
	keys := map[string]bool{}
	root.collect("", keys)
	if len(keys) < 100 {
		t.Fatalf("only %d keys were read from the schema", len(keys))
	}
	for _, c := range slices.Concat(randomCases(), randomSuits()) {
		if _, err := compute(c); err == nil {
			c.removeUsed("", keys)
		}
	}
	if len(keys) > 0 {
		t.Errorf("no case that the program accepted has %v", slices.Sorted(maps.Keys(keys)))
	}
}
