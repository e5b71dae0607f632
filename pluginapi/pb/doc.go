// Package pb holds the plugin protocol's .proto files and the code generated from them.
package pb

//go:generate protoc -I ../.. --go_out=../.. --go_opt=paths=source_relative --go-grpc_out=../.. --go-grpc_opt=paths=source_relative pluginapi/pb/manifest.proto pluginapi/pb/plugin.proto
