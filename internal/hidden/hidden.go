// Package hidden lets a public struct carry a value that only this module can reach, so that the
// packages can share it without adding to the exported API.
//
// Embed a [Field] under an unexported name, and pass the struct to [Get] and [Set].
package hidden

// Field holds the value. It is comparable, so the struct that embeds it stays so.
type Field[T comparable] struct{ value T }

func (f Field[T]) get() T { return f.value }

func (f *Field[T]) set(value T) { f.value = value }

// Get returns the value that a struct carries.
func Get[T comparable](from interface{ get() T }) T { return from.get() }

// Set gives a struct its value.
func Set[T comparable](to interface{ set(T) }, value T) { to.set(value) }
