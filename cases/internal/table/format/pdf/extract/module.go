package extract

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"reflect"

	"github.com/klippa-app/go-pdfium"
)

// module is one instance of PDFium, called by the names of its C functions. go-pdfium's own
// wrappers cannot be given a deadline, and would allocate for each character and keep a record of each object.
// After a call fails, err is set and every later call returns 0.
type module struct {
	instance  pdfium.Pdfium
	ctx       context.Context
	exports   reflect.Value
	functions map[string]function
	memory    memory
	file      *bytes.Reader
	stack     [10]uint64
	document  uint64
	out       uint64 // the address of 64 bytes for a call's results
	err       error
}

type function interface {
	CallWithStack(ctx context.Context, stack []uint64) error
}

type memory interface {
	Size() uint32
	Read(offset, count uint32) ([]byte, bool)
}

var (
	errTooComplex = errors.New("past the limits of a page")
	errMalformed  = errors.New("PDFium cannot read it")
)

func newModule(pool pdfium.Pool) (*module, error) {
	instance, err := pool.GetInstanceWithContext(context.Background())
	if err != nil {
		return nil, err
	}
	// The types of the module and of its functions are internal to go-pdfium, though their methods are not.
	exports := reflect.ValueOf(instance.GetImplementation()).Elem().FieldByName("Module")
	m := &module{instance: instance, ctx: context.Background(), exports: exports, functions: map[string]function{}, file: bytes.NewReader(nil)}
	m.memory = exports.MethodByName("Memory").Call(nil)[0].Interface().(memory)
	m.out = m.allocate(64)
	return m, nil
}

// load opens a document, which PDFium then reads from data as it needs, with no copy of the whole.
func (m *module) load(data []byte) bool {
	type fileAccess interface {
		CreateFileAccessReader(size int64, reader io.ReadSeeker) (address *uint64, index *uint32, err error)
	}
	m.file.Reset(data)
	address, _, err := m.instance.GetImplementation().(fileAccess).CreateFileAccessReader(int64(len(data)), m.file)
	if err != nil {
		m.fail(err)
		return false
	}
	m.document = m.handle("FPDF_LoadCustomDocument", *address, 0)
	return m.document != 0
}

func (m *module) close() {
	m.file.Reset(nil)
	_ = m.instance.Close() // it frees the instance even when it fails, as after a trap
}

func (m *module) fail(err error) { m.err = cmp.Or(m.err, err) }

func (m *module) call(name string, arguments ...uint64) uint64 {
	if m.err != nil {
		return 0
	}
	f := m.functions[name]
	if f == nil {
		f = m.exports.MethodByName("ExportedFunction").Call([]reflect.Value{reflect.ValueOf(name)})[0].Interface().(function)
		m.functions[name] = f
	}
	copy(m.stack[:], arguments)
	if m.err = f.CallWithStack(m.ctx, m.stack[:]); m.err != nil {
		return 0
	}
	return m.stack[0]
}

// handle calls a function that returns a pointer.
func (m *module) handle(name string, arguments ...uint64) uint64 {
	return uint64(uint32(m.call(name, arguments...)))
}

// number calls a function that returns an int or a boolean.
func (m *module) number(name string, arguments ...uint64) int {
	return int(int32(m.call(name, arguments...)))
}

func (m *module) allocate(size int) uint64 {
	address := m.handle("malloc", uint64(size))
	if address == 0 {
		m.fail(errTooComplex)
	}
	return address
}

// bytes is a view of the module's memory, valid until the next call.
func (m *module) bytes(address uint64, size int) []byte {
	if m.err == nil {
		if view, ok := m.memory.Read(uint32(address), uint32(size)); ok {
			return view
		}
		m.err = errMalformed
	}
	return make([]byte, size)
}

// outInt is the i-th 32-bit result of the last call.
func (m *module) outInt(i int) uint32 {
	return binary.LittleEndian.Uint32(m.bytes(m.out+4*uint64(i), 4))
}

func (m *module) outFloat(i int) float64 { return float64(math.Float32frombits(m.outInt(i))) }

func (m *module) outDouble(i int) float64 {
	return math.Float64frombits(binary.LittleEndian.Uint64(m.bytes(m.out+8*uint64(i), 8)))
}

// outRect reads an FS_RECTF.
func (m *module) outRect() rect {
	return around(point{m.outFloat(0), m.outFloat(1)}, point{m.outFloat(2), m.outFloat(3)})
}

// outMatrix reads an FS_MATRIX.
func (m *module) outMatrix() matrix {
	return matrix{m.outFloat(0), m.outFloat(1), m.outFloat(2), m.outFloat(3), m.outFloat(4), m.outFloat(5)}
}
