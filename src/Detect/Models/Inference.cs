using Microsoft.ML.OnnxRuntime;
using OpenCvSharp;

namespace Simpang.Detect.Models;

/// <summary>One thread's buffers for running a detector on pictures of one size. Nothing large is allocated per picture.</summary>
internal sealed class Inference : IDisposable
{
    private const float PaddingGrey = 114;

    private readonly Detector detector;
    private readonly int inputWidth;
    private readonly int inputHeight;
    private readonly double gain;
    private readonly Mat tensor;
    private readonly Mat[] planes;
    private readonly Mat colour = new();
    private readonly Mat channel = new();
    private readonly OrtValue[] inputs;
    private readonly RunOptions options = new();
    private IDisposableReadOnlyCollection<OrtValue>? outputs;

    public Inference(Detector detector, int width, int height)
    {
        this.detector = detector;
        (inputWidth, inputHeight) = detector.FixedSize ?? (Padded(width), Padded(height));
        gain = detector.Layout.Family == Family.Yolox ? 1 : 1 / 255.0;
        tensor = new Mat(3 * inputHeight, inputWidth, MatType.CV_32FC1, Scalar.All(PaddingGrey * gain));
        planes = [.. Enumerable.Range(0, 3).Select(plane => tensor[new Rect(0, plane * inputHeight, width, height)])];
        inputs = [OrtValue.CreateTensorValueWithData(
            OrtMemoryInfo.DefaultInstance, Microsoft.ML.OnnxRuntime.Tensors.TensorElementType.Float, [1, 3, inputHeight, inputWidth], tensor.Data, tensor.Total() * sizeof(float))];
    }

    public static int Padded(int pixels) => (pixels + 31) / 32 * 32;

    /// <summary>Replaces the contents of <paramref name="found"/> with the boxes in a planar YUV 4:2:0 picture.</summary>
    public void Run(Mat yuv, List<Candidate> found)
    {
        Cv2.CvtColor(yuv, colour, detector.Layout.Family == Family.Yolox ? ColorConversionCodes.YUV2BGR_I420 : ColorConversionCodes.YUV2RGB_I420);
        for (var plane = 0; plane < 3; plane++)
        {
            Cv2.ExtractChannel(colour, channel, plane);
            channel.ConvertTo(planes[plane], MatType.CV_32FC1, gain);
        }

        // The first output is kept and written over, unless its length depends on what is found.
        var session = detector.Session;
        if (outputs is null || detector.Layout.Family == Family.Yolo26)
        {
            outputs?.Dispose();
            outputs = session.Run(options, session.InputNames, inputs, session.OutputNames);
        }
        else
        {
            session.Run(options, session.InputNames, inputs, session.OutputNames, outputs);
        }

        detector.Layout.Decode(outputs[0].GetTensorDataAsSpan<float>(), inputWidth, inputHeight, detector.Wanted, found);
    }

    public void Dispose()
    {
        foreach (var part in new IDisposable?[] { outputs, options, inputs[0], channel, colour }.Concat(planes).Append(tensor))
        {
            part?.Dispose();
        }
    }
}
