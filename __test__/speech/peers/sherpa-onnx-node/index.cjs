// Stands in for sherpa-onnx-node: it "hears" its own configuration, and exits as the real one does.

exports.OfflineRecognizer = class {
  constructor({ modelConfig }) {
    if (modelConfig.whisper?.language === 'xx') {
      console.error('Invalid language: xx')
      process.exit(255)
    }
    this.config = modelConfig
  }

  createStream() {
    return {
      acceptWaveform({ samples }) {
        this.length = samples.length
      },
    }
  }

  decode(stream) {
    stream.text = JSON.stringify({ ...this.config, length: stream.length })
  }

  getResult(stream) {
    return stream
  }
}
