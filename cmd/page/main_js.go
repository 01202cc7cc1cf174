package main

import (
	"runtime/debug"
	"syscall/js"

	"sponsorbook/workbook/page"
)

// main offers the worker one function, and stays for its calls.
func main() {
	debug.SetGCPercent(200) // a worker has one thread, so each collection is a pause
	var s page.Session
	js.Global().Set("sponsorbook", js.FuncOf(func(_ js.Value, args []js.Value) any {
		return serve(&s, args[0].String(), args[1], args[2])
	}))
	select {}
}

// serve takes a request as JSON, its files' bytes, and a function to tell of progress.
func serve(s *page.Session, request string, files, progress js.Value) js.Value {
	reply, data := s.Answer([]byte(request), func(slot int) []byte {
		content := make([]byte, files.Index(slot).Length())
		js.CopyBytesToGo(content, files.Index(slot))
		return content
	}, func(done float64) { progress.Invoke(done) })
	out := js.Global().Get("JSON").Call("parse", string(reply))
	if data != nil {
		out.Set("data", js.Global().Get("Uint8Array").New(len(data)))
		js.CopyBytesToJS(out.Get("data"), data)
	}
	return out
}
