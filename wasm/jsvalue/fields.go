//go:build js && wasm

package jsvalue

import "reflect"

type field struct {
	name  string
	index []int
}

var fieldCache = map[reflect.Type][]field{}

// fieldsOf lists a struct's tagged fields, those of embedded structs included.
func fieldsOf(t reflect.Type) []field {
	fields, ok := fieldCache[t]
	if ok {
		return fields
	}
	for _, f := range reflect.VisibleFields(t) {
		if name := f.Tag.Get("js"); name != "" && name != "-" {
			fields = append(fields, field{name, f.Index})
		}
	}
	fieldCache[t] = fields
	return fields
}
