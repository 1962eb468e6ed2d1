// Package tree turns the bytes of a YAML file into an ordered tree of texts with their positions.
//
// It gives no scalar a type: 1.000 and 0123 stay as typed, for package typed to read.
// It refuses what would lose or multiply data unseen: repeated keys, second documents, alias bombs.
package tree

import (
	"errors"
	"fmt"
	"io"
	"math"
	"strings"

	"gopkg.in/yaml.v3"

	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// MaxBytes is the size of the largest file that Parse takes.
const MaxBytes = 10 << 20

const (
	maxDepth  = 32
	maxFaults = 100
	// maxMarks bounds the punctuation that makes nodes, and so the parser's memory.
	// 200,000 entries of three keys fit.
	maxMarks = 1_700_000
	// maxRepeated bounds what aliases add, in nodes; 16 bytes of text count as one.
	maxRepeated = 1_000_000
)

// Kind tells what a Node holds.
type Kind uint8

// The kinds of node. Null is a key with nothing after it, ~ or null.
const (
	Null Kind = iota
	Scalar
	List
	Mapping
)

// Node is one value. Aliases share nodes, so a node is copied to be changed.
type Node struct {
	Kind         Kind
	Line, Column int     // from 1; a Null value has the position of its key
	Text         string  // of a Scalar, without its quotes
	Items        []*Node // of a List
	Fields       []Field // of a Mapping, in the file's order, then those merged in with <<
}

// Field is a key of a mapping with its value.
type Field struct {
	Key          string // as typed
	Name         string // typed.Fold(Key), unique in the mapping
	Line, Column int    // of the key
	Value        *Node  // never nil
}

// Get returns the value of a folded key, or nil. It may be called on nil and on any kind of node.
func (n *Node) Get(name string) *Node {
	if n == nil {
		return nil
	}
	for _, f := range n.Fields {
		if f.Name == name {
			return f.Value
		}
	}
	return nil
}

// Parse reads a file, whose name serves only for the faults. The root is nil when the file could not
// be parsed. Otherwise it is usable even if there are faults, so that the caller can add its own;
// of a repeated key it holds the first.
func Parse(file string, data []byte) (*Node, fault.List) {
	root, faults := parse(data)
	for i := range faults {
		faults[i].File = file
	}
	return root, faults
}

func parse(data []byte) (*Node, fault.List) {
	if len(data) > MaxBytes {
		return nil, refuse(fault.FileTooLarge, "o arquivo passa do limite de 10 MB; leve as listas longas para tabelas, com a chave arquivo")
	}
	text, faults, err := typed.Decode(data)
	if err != nil {
		return nil, fault.List{typed.At(fault.Place{}, err)}
	}
	if countMarks(text) > maxMarks {
		return nil, refuse(fault.TooManyItems, "o arquivo tem itens demais para um caso; leve as listas longas para tabelas, com a chave arquivo")
	}
	src := newSource(text)
	documents, failure := decode(src.text)
	if failure != nil {
		return nil, append(faults, explain(src.text, failure)...)
	}
	if len(documents) == 0 {
		return nil, refuse(fault.FileEmpty, "o arquivo está vazio ou só tem comentários; comece por um modelo, com laudo novo")
	}
	w := walker{source: src, faults: faults, anchors: map[*yaml.Node]*anchor{}}
	root := w.walk(documents[0].Content[0], false)
	if len(documents) > 1 {
		w.fail(documents[1], fault.SecondDocument, "a linha --- inicia um segundo documento, e cada arquivo guarda um só caso; apague a linha ou leve o restante para outro arquivo")
	}
	if w.stopped {
		return nil, w.faults
	}
	return root, w.faults
}

func refuse(code, message string) fault.List { return fault.List{{Code: code, Message: message}} }

func countMarks(text string) int {
	n := 0
	for _, mark := range []string{",", ":", "[", "{", "? ", "?\n", "- ", "-\n"} {
		n += strings.Count(text, mark)
	}
	return n
}

// decode returns the first two documents that hold anything.
func decode(text string) (documents []*yaml.Node, failure *parserError) {
	defer func() {
		if r := recover(); r != nil { // yaml.v3 turns only its own panics into errors
			documents, failure = nil, newParserError(fmt.Sprint(r), math.MaxInt)
		}
	}()
	feeder := &lineFeeder{rest: text}
	decoder := yaml.NewDecoder(feeder)
	for len(documents) < 2 {
		document := new(yaml.Node)
		if err := decoder.Decode(document); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, newParserError(err.Error(), feeder.lines-1)
		}
		if len(document.Content) > 0 && !isNull(document.Content[0]) {
			documents = append(documents, document)
		}
	}
	return documents, nil
}

func isNull(y *yaml.Node) bool { return y.Kind == yaml.ScalarNode && y.Tag == "!!null" }

func isPlain(y *yaml.Node) bool { return y.Kind == yaml.ScalarNode && y.Style&^yaml.TaggedStyle == 0 }
