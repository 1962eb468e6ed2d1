package cases

import (
	"fmt"
	"strconv"

	"laudo/cases/internal/keys"
	"laudo/cases/internal/tree"
	"laudo/engine/calc"
	"laudo/engine/fault"
)

// value is a node of the case file bound to its key. A nil value is an absent
// key, and every reader takes one.
type value struct {
	r      *reader
	parent *value
	key    *keys.Key
	node   *tree.Node
	name   string // the key's own, or the one that the user chose; empty for an item
	number int    // of an item, from 1

	line, column int // of the key, or of the item
	children     []*value

	unusable bool // of the wrong shape, or standing in for a mistyped key: already reported
	faulty   bool // it, or something in it, has a fault
	num      *calc.Num
	fullPath string // once it was asked for
}

// get returns a field, or nil.
func (v *value) get(name string) *value {
	for _, c := range v.all() {
		if c.name == name {
			return c
		}
	}
	return nil
}

// all returns the fields or the items.
func (v *value) all() []*value {
	if v == nil {
		return nil
	}
	return v.children
}

// oneOrMany returns the items of a list, or the value itself.
func (v *value) oneOrMany() []*value {
	if v.is(tree.Scalar) || v.is(tree.Mapping) {
		return []*value{v}
	}
	return v.all()
}

func (v *value) is(kind tree.Kind) bool { return v != nil && !v.unusable && v.node.Kind == kind }

func (v *value) failed() bool { return v != nil && v.faulty }

// or returns v, or the first of the others that is present.
func (v *value) or(others ...*value) *value {
	for i := 0; v == nil && i < len(others); i++ {
		v = others[i]
	}
	return v
}

func (v *value) path() string {
	if v.fullPath == "" {
		v.fullPath = v.joinPath()
	}
	return v.fullPath
}

func (v *value) joinPath() string {
	switch {
	case v.parent == nil:
		return v.name
	case v.number > 0:
		return v.parent.path() + "[" + strconv.Itoa(v.number) + "]"
	case v.parent.parent == nil && v.parent.name == "":
		return v.name
	}
	return v.parent.path() + "." + v.name
}

// place points at a scalar itself, and at the key of anything longer.
func (v *value) place() fault.Place {
	if place, ok := v.r.overridden[v.node]; ok {
		if place.Key == "" {
			place.Key = v.path()
		}
		return place
	}
	if v.node.Kind == tree.Scalar {
		return fault.Place{File: v.r.file, Line: v.node.Line, Column: v.node.Column, Key: v.path()}
	}
	return v.keyPlace()
}

func (v *value) keyPlace() fault.Place {
	return fault.Place{File: v.r.file, Line: v.line, Column: v.column, Key: v.path()}
}

// fail reports a fault at the value.
func (v *value) fail(code, format string, args ...any) {
	v.report(fault.Fault{Place: v.place(), Code: code, Message: fmt.Sprintf(format, args...)})
}

func (v *value) warn(code, format string, args ...any) {
	v.r.warn(v.place(), code, format, args...)
}

func (v *value) report(f fault.Fault) {
	v.r.add(f)
	v.spoil()
}

// spoil marks the value as one from which nothing may be concluded.
func (v *value) spoil() {
	if v.r.trial != nil {
		*v.r.trial = false
		return
	}
	for ; v != nil; v = v.parent {
		v.faulty = true
	}
}
