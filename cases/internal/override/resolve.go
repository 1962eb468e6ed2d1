// Package override replaces single values of a case file, as each row of a batch does to its model.
package override

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"laudo/cases/internal/keys"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/table"
	"laudo/cases/internal/tree"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

var cellKinds = map[keys.Kind]table.Kind{
	keys.Date: table.Date, keys.Month: table.Month, keys.Amount: table.Amount,
	keys.Integer: table.Integer, keys.Number: table.Number, keys.Percent: table.Number,
}

// Model is the case file that headings refer to. The zero Model has no scenario or contract to name.
type Model struct{ root *tree.Node }

// NewModel returns the model of a parsed file.
func NewModel(root *tree.Node) Model { return Model{root} }

// Several reports whether the model lists its contracts.
func (m Model) Several() bool { return find(m.root, keys.File, []string{"contratos"}) != nil }

// Column is the single value that a heading names.
type Column struct {
	Path string // dotted
	Kind table.Kind
	// OfContract tells that, when rows are the contracts of one case, each has its own value.
	OfContract bool
	// Period is that of the column's rates, if its heading gives one: a.m. or a.a.
	Period string
}

// Resolve returns the value that a heading names. The error is a fault.Fault with no place.
func (m Model) Resolve(heading string) (Column, error) {
	rest, period := cutPeriod(heading)
	names, k, err := m.resolve(rest)
	if period != "" && (err != nil || k.Kind != keys.Rate) {
		period = ""
		names, k, err = m.resolve(heading)
	}
	if err != nil {
		return Column{}, err
	}
	own := slices.Contains(contractSections, names[0]) || names[0] == "cenarios" && names[2] != "titulo"
	return Column{strings.Join(names, "."), cellKinds[k.Kind], own, period}, nil
}

// contractSections are those of a file that describe its only contract.
var contractSections = []string{"contrato", "pagamentos", "planilha_do_credor", "lancamentos"}

func (m Model) resolve(heading string) ([]string, *keys.Key, error) {
	names, k, err := m.search(usualPath(heading))
	switch {
	case err != nil:
		return nil, nil, err
	case slices.Contains(contractSections, names[0]) && m.Several():
		example := append([]string{cmp.Or(append(m.ids("contratos"), "ID")...)}, slices.DeleteFunc(names, func(name string) bool { return name == "contrato" })...)
		return nil, nil, refusal(fault.AmbiguousKey, heading, "não diz de qual dos contratos do modelo é; comece pelo id dele, como em "+strings.Join(example, "."))
	case len(names) == 3 && names[2] == "id" && namedByID(keys.File.Field(names[0])):
		return nil, nil, refusal(fault.MisplacedKey, heading, "trocaria o id, que fica no modelo")
	case m.dropsRate(names):
		return nil, nil, refusal(fault.ConflictingKeys, heading, "é uma subchave de juros, que está escrito numa linha só; escreva-o com subchaves, como {serie: cdi} ou {taxa_media: veiculos}")
	}
	return single(heading, names, k)
}

// fixedRate matches a folded rate that is only a figure and its period.
var fixedRate = typed.Pattern(`^[0-9.,]+_?%?_?(a\.?_?[amst]\b|ao_|$)[^+%]*$`)

// dropsRate reports whether a path only qualifies a rate whose series or average the model names in a
// line. Subkeys would take the place of that line, and the rate would become the contract's average.
func (m Model) dropsRate(names []string) bool {
	last := len(names) - 1
	if last < 1 || names[last-1] != "juros" || names[last] == "serie" || names[last] == "taxa_media" || keys.Contract.Field("juros").Field(names[last]) == nil {
		return false
	}
	rate := find(m.root, keys.File, names[:last])
	if rate == nil || rate.Kind != tree.Scalar {
		return false
	}
	text := typed.Fold(rate.Text)
	return text != "" && text != "media" && !fixedRate().MatchString(text)
}

// search tries the readings of a heading in turn: a key of the contract, a whole
// path, a path without its section, and a path that starts at an id.
func (m Model) search(heading string) ([]string, *keys.Key, error) {
	parts := strings.Split(heading, ".")
	if names, k := descend(keys.Contract, parts); k != nil {
		return append([]string{"contrato"}, names...), k, nil
	}
	if list := keys.File.Field(typed.Fold(parts[0])); namedByID(list) && len(parts) > 1 {
		return m.inList(heading, list.Name, parts[1:])
	}
	if names, k := descend(keys.File, parts); k != nil {
		return names, k, nil
	}
	var paths []string
	for _, section := range keys.File.Fields {
		if names, k := descend(section, parts); k != nil && section.Each == nil && section.Fields != nil {
			paths = append(paths, section.Name+"."+strings.Join(names, "."))
		}
	}
	for _, list := range []string{"cenarios", "contratos"} {
		if id, _ := m.leadingID(list, parts); id != "" && len(parts) > 1 {
			paths = append(paths, list+"."+heading)
		}
	}
	switch len(paths) {
	case 0:
		return nil, nil, refusal(fault.UnknownKey, heading, "não é uma chave do caso; "+m.remedy(heading, parts))
	case 1:
		return m.search(paths[0])
	}
	return nil, nil, refusal(fault.AmbiguousKey, heading, "pode ser "+phrase.OrList(paths)+"; escreva o caminho inteiro")
}

func refusal(code, heading, message string) fault.Fault {
	return fault.Fault{Code: code, Message: typed.Quote(heading) + " " + message}
}

func (m Model) remedy(heading string, parts []string) string {
	if near := nearestPath(heading); near != "" {
		return "quis dizer " + near + "?"
	}
	if _, k := descend(keys.Contract, parts[1:]); k != nil && len(parts) > 1 {
		return "se é de um cenário, " + m.noSuchItem("cenarios", parts[0])
	}
	return "use o caminho da chave, como contrato.valor ou processo.autor"
}

// descend follows parts down from a key. An item of a list of mappings goes by its number.
func descend(k *keys.Key, parts []string) (names []string, _ *keys.Key) {
	for _, part := range parts {
		number, _ := strconv.Atoi(strings.TrimSpace(part))
		switch field := k.Field(typed.Fold(part)); {
		case field != nil:
			k, names = field, append(names, field.Name)
		case k.Each != nil && typed.Fold(part) != "":
			k, names = k.Each, append(names, strings.TrimSpace(part))
		case mayHoldItems(k) && number >= 1 && number <= k.Most():
			if k.Field("lista") != nil {
				names = append(names, "lista")
			}
			k, names = k.Item, append(names, strconv.Itoa(number))
		default:
			return nil, nil
		}
	}
	return names, k
}

func single(heading string, names []string, k *keys.Key) ([]string, *keys.Key, error) {
	if k.Kind != keys.Group {
		return names, k, nil
	}
	remedy := "listas ficam no caso-modelo"
	switch path := strings.Join(names, "."); {
	case k.Name == "parcelas":
		remedy = "se é o número de parcelas, o título é prazo; o cronograma vem em " + path + ".arquivo, ou em colunas como " + path + ".1.valor"
	case namedByID(k):
		remedy = "acrescente o id e a chave, como em " + path + ".ID.juros"
	case holdsItems(k):
		remedy = "acrescente o número do item e a chave, como em " + path + ".1." + cmp.Or(k.Item.Field("valor"), k.Item.Fields[0]).Name
	case k.Each != nil:
		remedy = "acrescente um ponto e o nome do item"
	default:
		if i := slices.IndexFunc(k.Fields, func(f *keys.Key) bool { return f.Kind != keys.Group && f.Name != "id" }); i >= 0 {
			remedy = "use uma subchave, como " + path + "." + k.Fields[i].Name
		}
	}
	return nil, nil, refusal(fault.WrongShape, heading, "não guarda um valor só; "+remedy)
}

func nearestPath(heading string) string {
	var names []string
	for _, section := range append([]*keys.Key{keys.Contract}, keys.File.Fields...) {
		for _, name := range section.Names() {
			if strings.Contains(heading, ".") {
				name = section.Name + "." + name
			}
			names = append(names, name)
		}
	}
	return typed.Nearest(typed.Fold(heading), names)
}
