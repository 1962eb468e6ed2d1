package tree

import (
	"fmt"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// walker copies the parser's nodes into a tree, once each, whatever the aliases.
type walker struct {
	source   *source
	faults   fault.List
	path     []step
	anchors  map[*yaml.Node]*anchor
	size     int // of the tree so far, with aliases expanded
	repeated int // the part of size that aliases added
	deepest  int // the greatest depth reached under the node being walked
	depth    int
	stopped  bool
}

// step is a key, or a position from 1 in a list.
type step struct {
	key   string
	index int
}

// anchor is a node that aliases may repeat; node is nil until it has been walked.
type anchor struct {
	node         *Node
	size, height int
}

func (w *walker) walk(y *yaml.Node, inFlow bool) *Node {
	switch {
	case w.stopped:
		return nodeAt(y)
	case y.Kind == yaml.AliasNode:
		return w.alias(y)
	case y.Anchor == "":
		return w.convert(y, inFlow)
	}
	a, size, deepest := new(anchor), w.size, w.deepest
	w.anchors[y], w.deepest = a, w.depth
	node := w.convert(y, inFlow)
	*a = anchor{node, w.size - size, w.deepest - w.depth}
	w.deepest = max(w.deepest, deepest)
	return node
}

func nodeAt(y *yaml.Node) *Node { return &Node{Line: y.Line - 1, Column: y.Column} }

func (w *walker) alias(y *yaml.Node) *Node {
	a := w.anchors[y.Alias]
	if a == nil || a.node == nil {
		w.stop(y, fault.CircularAlias, "a referência *%s aponta para um trecho que a contém; escreva os valores por extenso", y.Value)
		return nodeAt(y)
	}
	w.size += a.size
	w.repeated += a.size
	if w.repeated > maxRepeated {
		w.stop(y, fault.TooManyAliases, "as referências (*%s) repetem mais de um milhão de itens; escreva os valores por extenso ou leve-os para uma tabela", y.Value)
	}
	w.checkDepth(y, w.depth+a.height)
	return a.node
}

func (w *walker) checkDepth(y *yaml.Node, depth int) {
	w.deepest = max(w.deepest, depth)
	if depth > maxDepth {
		w.path = w.path[:min(len(w.path), 3)]
		w.stop(y, fault.TooDeep, tooDeep)
	}
}

const tooDeep = "há mais de 32 níveis, um dentro do outro; confira os recuos, os colchetes e as chaves"

func (w *walker) convert(y *yaml.Node, inFlow bool) *Node {
	w.size += 1 + len(y.Value)/16
	w.checkTag(y)
	node := nodeAt(y)
	if y.Kind == yaml.ScalarNode {
		if !isNull(y) {
			node.Kind, node.Text = Scalar, w.text(y, inFlow)
		}
		return node
	}
	w.depth++
	w.checkDepth(y, w.depth)
	inFlow = inFlow || y.Style&yaml.FlowStyle != 0
	if y.Kind == yaml.SequenceNode {
		node.Kind, node.Items = List, w.items(y, inFlow)
	} else {
		node.Kind, node.Fields = Mapping, w.fields(y, inFlow)
	}
	w.depth--
	return node
}

func (w *walker) under(s step, y *yaml.Node, inFlow bool) *Node {
	n := len(w.path)
	w.path = append(w.path, s)
	node := w.walk(y, inFlow)
	w.path = w.path[:min(n, len(w.path))]
	return node
}

func (w *walker) items(y *yaml.Node, inFlow bool) []*Node {
	if inFlow {
		w.checkCommas(y)
	}
	items := make([]*Node, len(y.Content))
	for i := 0; i < len(items) && !w.stopped; i++ {
		items[i] = w.under(step{index: i + 1}, y.Content[i], inFlow)
		y.Content[i] = nil // lets a long list be freed as it is copied
	}
	return items
}

func (w *walker) fields(y *yaml.Node, inFlow bool) []Field {
	fields := make([]Field, 0, len(y.Content)/2)
	lines := map[string]int{}
	var merged []Field
	for i := 0; i+1 < len(y.Content) && !w.stopped; i += 2 {
		key, value := y.Content[i], y.Content[i+1]
		if key.Tag == "!!merge" {
			merged = append(merged, w.merge(key, w.walk(value, inFlow))...)
			continue
		}
		field, ok := w.field(key, value, inFlow)
		if line, repeated := lines[field.Name]; ok && repeated {
			w.fail(key, fault.RepeatedKey, "a chave %s já aparece na linha %d (maiúsculas, acentos e espaços não distinguem chaves); apague uma delas ou, se são itens de uma lista, comece cada item com um hífen",
				typed.Quote(field.Key), line)
		} else if ok {
			lines[field.Name] = field.Line
			fields = append(fields, field)
		}
	}
	for _, field := range merged {
		if _, replaced := lines[field.Name]; !replaced {
			lines[field.Name] = field.Line
			fields = append(fields, field)
		}
	}
	return fields
}

func (w *walker) field(key, value *yaml.Node, inFlow bool) (Field, bool) {
	name := nodeAt(key)
	if len(key.Content) == 0 {
		name = w.walk(key, inFlow)
	}
	if name.Kind != Scalar {
		w.fail(key, fault.InvalidKey, "falta o nome da chave antes dos dois-pontos; se o trecho é um texto que começa com { ou [, ponha-o entre aspas")
		return Field{}, false
	}
	if isNull(value) && !w.checkKeyWithoutValue(key, inFlow) {
		return Field{}, false
	}
	field := Field{Key: name.Text, Name: typed.Fold(name.Text), Line: key.Line - 1, Column: key.Column}
	field.Value = w.under(step{key: field.Name}, value, inFlow)
	if isNull(value) {
		field.Value.Line, field.Value.Column = field.Line, field.Column
	}
	return field, true
}

// merge returns the fields that a << key brings in; of several mappings, the first prevails.
func (w *walker) merge(key *yaml.Node, from *Node) []Field {
	sources := []*Node{from}
	if from.Kind == List {
		sources = from.Items
	}
	var fields []Field
	for _, source := range sources {
		if w.stopped || source.Kind != Mapping {
			w.fail(key, fault.InvalidMerge, "<< copia as chaves de outro bloco; escreva <<: *nome, depois de marcar esse bloco com &nome")
			return nil
		}
		fields = append(fields, source.Fields...)
	}
	return fields
}

func (w *walker) fail(y *yaml.Node, code, format string, args ...any) {
	if w.stopped {
		return
	}
	var key strings.Builder
	for _, s := range w.path {
		if s.index > 0 {
			key.WriteString("[" + strconv.Itoa(s.index) + "]")
		} else if len(s.key) <= 80 {
			key.WriteString("." + s.key)
		}
	}
	place := fault.Place{Line: y.Line - 1, Column: y.Column, Key: strings.TrimPrefix(key.String(), ".")}
	w.faults = append(w.faults, fault.Fault{Place: place, Code: code, Message: fmt.Sprintf(format, args...)})
	if len(w.faults) >= maxFaults {
		w.faults = append(w.faults, fault.Fault{Code: fault.TooManyFaults, Message: "a leitura parou após 100 erros; corrija-os e tente de novo"})
		w.stopped = true
	}
}

func (w *walker) stop(y *yaml.Node, code, format string, args ...any) {
	w.fail(y, code, format, args...)
	w.stopped = true
}
