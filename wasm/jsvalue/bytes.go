//go:build js && wasm

package jsvalue

import (
	"reflect"
	"syscall/js"
	"unsafe"
)

var (
	uint8Array  = js.Global().Get("Uint8Array")
	typedArrays = map[reflect.Kind]js.Value{
		reflect.Uint8:   uint8Array,
		reflect.Int32:   js.Global().Get("Int32Array"),
		reflect.Float64: js.Global().Get("Float64Array"),
	}
)

func bytesOf(slice reflect.Value) []byte {
	return unsafe.Slice((*byte)(slice.UnsafePointer()), slice.Len()*int(slice.Type().Elem().Size()))
}

func copyIn(typed js.Value, slice reflect.Value) {
	length := typed.Length()
	slice.Set(reflect.MakeSlice(slice.Type(), length, length))
	bytes := bytesOf(slice)
	js.CopyBytesToGo(bytes, uint8Array.New(typed.Get("buffer"), typed.Get("byteOffset"), len(bytes)))
}

func copyOut(slice reflect.Value, class js.Value) js.Value {
	typed := class.New(slice.Len())
	js.CopyBytesToJS(uint8Array.New(typed.Get("buffer")), bytesOf(slice))
	return typed
}
