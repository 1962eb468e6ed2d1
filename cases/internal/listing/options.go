package listing

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"laudo/cases/internal/keys"
	"laudo/cases/internal/phrase"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// Option is a key of the case that chooses how a file is read.
type Option struct {
	Key     string
	About   string   // in Portuguese, as in the manual
	Example string   // may be empty
	Words   []string // all that it takes, if it takes one of a few
	Many    bool     // it takes several values
	Kinds   []string // of table that have it
}

// notOptions are the keys beside arquivo that give rows themselves, or that only a calculation uses.
var notOptions = []string{
	"arquivo", "lista", "tabela", "valores", "base", "titulo", "fonte",
	"em_dia_ate", "imputacao", "tolerancia", "cenario", "historicos_de_juros", "classes",
}

// Options lists every other key of the kinds, so that a new one is an option at once.
func Options() []Option {
	var options []Option
	for _, k := range kinds {
		for _, field := range k.key.Fields {
			if k.option(field.Name) == nil {
				continue
			}
			i := slices.IndexFunc(options, func(o Option) bool { return o.Key == field.Name })
			if i < 0 {
				i, options = len(options), append(options, Option{Key: field.Name, About: field.About, Example: field.Example, Many: field.Item != nil || field.Name == "colunas"})
			}
			if field.Kind == keys.Word {
				options[i].Words = field.Words
			}
			options[i].Kinds = append(options[i].Kinds, k.name)
		}
	}
	return options
}

// option returns the key at a path such as aba or colunas.valor, or nil if the kind has no such option.
func (k *kind) option(path string) *keys.Key {
	name, column, nested := strings.Cut(path, ".")
	field := k.key.Field(name)
	switch {
	case field == nil || slices.Contains(notOptions, name) || field.Kind == keys.Group && name != "colunas":
		return nil
	case nested:
		return field.Field(typed.Fold(column))
	}
	return field
}

func (req Request) paths() []string { return slices.Sorted(maps.Keys(req.Keys)) }

// optionPlace is where the faults of an option point: at its path, in no file.
func optionPlace(path string) fault.Place { return fault.Place{Key: path} }

func wrongOption(path, format string, args ...any) fault.List {
	return fault.List{{Place: optionPlace(path), Code: fault.UnknownValue, Message: fmt.Sprintf(format, args...)}}
}

// unfitOption is the fault of an option that none of the kinds at hand has. Owners are those that have it.
func unfitOption(path string, atHand, owners []string) fault.List {
	if len(owners) > 0 {
		return wrongOption(path, "não se aplica a %s, só a %s", phrase.OrList(atHand), phrase.List(owners, "e"))
	}
	var columns []string
	for _, k := range kinds {
		for _, name := range k.key.Field("colunas").Names() {
			if slices.Contains(atHand, k.name) && !slices.Contains(columns, name) {
				columns = append(columns, name)
			}
		}
	}
	_, name, _ := strings.Cut(path, ".")
	return wrongOption(path, "não há coluna com esse nome; %s", phrase.Choose(name, columns))
}
