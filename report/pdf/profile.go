package pdf

import (
	"encoding/binary"
	"math"
	"slices"
)

// sRGBProfile returns the colour profile that tells a viewer what the file's
// greys and colours mean. It is an ICC version 2 profile of a display, built
// from the figures that define sRGB (IEC 61966-2-1), so it carries no licence.
func sRGBProfile() []byte {
	// A profile's colours are relative to the D50 white, the primaries too.
	white := fixedPoint(0.9642, 1, 0.8249)
	xyz := func(coordinates []byte) []byte { return tagData("XYZ ", coordinates) }
	const name = "sRGB\x00"
	const noOtherNames = 78 // bytes, where the name could be given in two more encodings
	curve := tagData("curv", toneCurve())
	tags := []struct {
		name string
		data []byte
	}{
		{"desc", tagData("desc", slices.Concat(integers(len(name)), []byte(name), make([]byte, noOtherNames)))},
		{"cprt", tagData("text", []byte("No copyright\x00"))},
		{"wtpt", xyz(white)},
		{"rXYZ", xyz(fixedPoint(0.43607, 0.22249, 0.01392))},
		{"gXYZ", xyz(fixedPoint(0.38515, 0.71687, 0.09708))},
		{"bXYZ", xyz(fixedPoint(0.14307, 0.06061, 0.71410))},
		{"rTRC", curve}, {"gTRC", curve}, {"bTRC", curve},
	}

	const headerSize, entrySize = 128, 12
	start := headerSize + 4 + entrySize*len(tags)
	table := integers(len(tags))
	var body []byte
	for _, tag := range tags {
		table = slices.Concat(table, []byte(tag.name), integers(start+len(body), len(tag.data)))
		padding := make([]byte, -len(tag.data)&3) // each tag starts on a multiple of four
		body = slices.Concat(body, tag.data, padding)
	}

	header := make([]byte, headerSize)
	copy(header, integers(start+len(body)))
	copy(header[8:], []byte{2, 0x10})                 // version 2.1
	copy(header[12:], "mntrRGB XYZ ")                 // of a monitor, from RGB to XYZ
	copy(header[24:], []byte{0x07, 0xd0, 0, 1, 0, 1}) // a fixed date, 1 January 2000
	copy(header[36:], "acsp")                         // the mark of a profile
	copy(header[68:], white)
	return slices.Concat(header, table, body)
}

// toneCurve returns the light that each level of a channel stands for, at even steps.
func toneCurve() []byte {
	const points = 256
	curve := integers(points)
	for i := range points {
		level := float64(i) / (points - 1)
		light := level / 12.92
		if level > 0.04045 {
			light = math.Pow((level+0.055)/1.055, 2.4)
		}
		curve = binary.BigEndian.AppendUint16(curve, uint16(math.Round(light*math.MaxUint16)))
	}
	return curve
}

// tagData puts a type's signature and four reserved bytes before a tag's content.
func tagData(signature string, content []byte) []byte {
	return slices.Concat([]byte(signature), make([]byte, 4), content)
}

// integers encodes each value in 32 bits.
func integers(values ...int) (b []byte) {
	for _, v := range values {
		b = binary.BigEndian.AppendUint32(b, uint32(v))
	}
	return b
}

// fixedPoint encodes each value in 32 bits, of which 16 are the fraction.
func fixedPoint(values ...float64) (b []byte) {
	for _, v := range values {
		b = append(b, integers(int(math.Round(v*(1<<16))))...)
	}
	return b
}
