package server

import (
	"regexp"
	"strings"

	"laudo/cases"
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
