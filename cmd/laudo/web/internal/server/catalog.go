package server

import (
	"bytes"
	_ "embed" // for the form
	"regexp"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"laudo/cases"
	"laudo/cases/edit"
	"laudo/cases/indices"
	"laudo/cmd/laudo/internal/job"
)

// catalog is what the page needs before it has a case.
type catalog struct {
	Version string              `json:"version"`
	Samples []sample            `json:"samples"`
	Form    []field             `json:"form"`
	Lists   map[string][]option `json:"lists"` // the options that field.More names
}

type sample struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	Text  string `json:"text"`
}

// field is a part of the form. form.yaml says what each member means.
type field struct {
	Type     string   `json:"type,omitempty"`
	Key      string   `json:"key,omitempty"`
	Label    string   `json:"label,omitempty"`
	Hint     string   `json:"hint,omitempty"`
	Example  string   `json:"example,omitempty"`
	Only     string   `json:"only,omitempty"`
	Required bool     `json:"required,omitempty"`
	Short    bool     `json:"short,omitempty"`
	Wide     bool     `json:"wide,omitempty"`
	Options  []option `json:"options,omitempty"`
	More     []string `json:"more,omitempty"`
	Item     string   `json:"item,omitempty"`
	Absent   string   `json:"absent,omitempty"`
	Emptied  string   `json:"emptied,omitempty"`
	Fields   []field  `json:"fields,omitempty"`
	Presets  []preset `json:"presets,omitempty"`
}

type option struct {
	Value string `json:"value"`
	Label string `json:"label"`
}

// UnmarshalYAML reads "value = label".
func (o *option) UnmarshalYAML(n *yaml.Node) error {
	value, label, _ := strings.Cut(n.Value, "=")
	o.Value, o.Label = strings.TrimSpace(value), strings.TrimSpace(label)
	return nil
}

// preset is a ready item of a list.
type preset struct {
	Label string  `json:"label"`
	Only  string  `json:"only,omitempty"`
	Name  string  `json:"name,omitempty"`
	Sets  string  `json:"sets,omitempty"`
	Value snippet `json:"value"`
}

// snippet is a piece of a case file.
type snippet struct{ *edit.Node }

// UnmarshalYAML keeps each text as it is written.
func (s *snippet) UnmarshalYAML(n *yaml.Node) error {
	s.Node = &edit.Node{Text: n.Value}
	if n.Kind == yaml.MappingNode {
		s.Kind = edit.Mapping
	}
	for i := 0; i+1 < len(n.Content); i += 2 {
		var child snippet
		if err := child.UnmarshalYAML(n.Content[i+1]); err != nil {
			return err
		}
		child.Key = n.Content[i].Value
		s.Children = append(s.Children, child.Node)
	}
	return nil
}

//go:embed form.yaml
var formSource []byte

var form = sync.OnceValue(func() (sections []field) {
	decoder := yaml.NewDecoder(bytes.NewReader(formSource))
	decoder.KnownFields(true)
	if err := decoder.Decode(&sections); err != nil {
		panic(err) // it is embedded, and a test reads it
	}
	return sections
})

func (s *server) catalog() catalog {
	c := catalog{Version: job.Version(), Form: form(), Lists: map[string][]option{}}
	for _, one := range cases.Samples() {
		c.Samples = append(c.Samples, sample{Name: one.Name, Title: one.Title, Text: string(one.Data)})
	}
	known, _ := s.library().List() // a damaged store is a fault of the case that uses it
	for _, info := range known {
		switch info.Kind {
		case indices.Correction:
			c.Lists["indices"] = append(c.Lists["indices"], option{Value: info.Name, Label: acronymFirst(info.Title)})
		case indices.Average:
			_, title, _ := strings.Cut(info.Title, ", ")
			c.Lists["averages"] = append(c.Lists["averages"], option{Value: info.CreditType, Label: title})
		}
	}
	return c
}

var acronym = regexp.MustCompile(`^(.*) \(([A-Z-]+)\)`)

// acronymFirst keeps INPC and IPCA apart in a field that shows only the start of their names.
func acronymFirst(title string) string { return acronym.ReplaceAllString(title, "$2 – $1") }
