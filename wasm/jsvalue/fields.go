//go:build js && wasm

package jsvalue

import (
	"reflect"
	"strings"
)

type field struct {
	name      string
	index     []int
	omitEmpty bool
}

var fieldCache = map[reflect.Type][]field{}

// fieldsOf lists a struct's tagged fields, those of embedded structs included.
func fieldsOf(t reflect.Type) []field {
	fields, ok := fieldCache[t]
	if ok {
		return fields
	}
	for _, f := range reflect.VisibleFields(t) {
		if name, omitEmpty := strings.CutSuffix(f.Tag.Get("js"), ",omitempty"); name != "" && name != "-" {
			fields = append(fields, field{name, f.Index, omitEmpty})
		}
	}
	fieldCache[t] = fields
	return fields
}
