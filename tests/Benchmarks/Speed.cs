using Microsoft.ML.OnnxRuntime;
using OpenCvSharp;
using OpenCvSharp.Dnn;
using Simpang.Analysis.Input;
using Simpang.Analysis.Sites;
using Simpang.Detect.Gates;
using Simpang.Detect.Models;
using Simpang.Detect.Search;
using Simpang.Ingest;
using static Simpang.Benchmarks.Bench;

namespace Simpang.Benchmarks;

/// <summary>A minute of camcorder video: the usual loop against simpang count, and the stages that set the limit.</summary>
internal static class Speed
{
    private const string Site = "footage/unlabelled/junction-1080p.site.json";

    public static void Run(Bench bench)
    {
        var clip = Clip(bench);
        var plain = Time(() => PlainLoop(clip, bench.Model));
        Print("plain loop", plain);

        var (count, coverage) = Count(bench, clip);
        var decoding = Time(() => Decode(clip, coverage.Plan));
        var inference = Infer(clip, coverage, bench.Model);
        var survey = Plan(bench, clip);
        var limitS = (decoding.CpuS + inference.CpuS) / Environment.ProcessorCount;
        Print($"decoding alone, {coverage.Frames} frames", decoding);
        Print($"inference alone, {coverage.FramesSearched} at {coverage.Plan.Width} × {coverage.Plan.Height}", inference);
        Print("survey alone: decoding and inference to plan", survey);
        Print("simpang count", count);
        Print("  times as fast as the plain loop", $"{plain.ClockS / count.ClockS,7:0.00}");
        Print($"  over its limit of {limitS:0.0} s", $"{count.ClockS / limitS,7:0.00}");
        Print("  over that limit with the survey added", $"{count.ClockS / (limitS + (survey.CpuS / Environment.ProcessorCount)),7:0.00}");
        foreach (var quality in new[] { "fast", "best" })
        {
            var cost = Count(bench, clip, "--quality", quality).Cost;
            Print($"simpang count --quality {quality}", $"{cost}, {plain.ClockS / cost.ClockS:0.00} times the plain loop");
        }
    }

    public static void RunEmpty(Bench bench)
    {
        var empty = EmptyRoad(bench);
        var (emptyCount, emptyCoverage) = Count(bench, empty);
        var emptyDecoding = Time(() => Decode(empty, emptyCoverage.Plan));
        Print("empty road: decoding alone", emptyDecoding);
        Print($"empty road: simpang count, {emptyCoverage.FramesSearched} searched", emptyCount);
        Print("  over decoding alone", $"{emptyCount.ClockS / emptyDecoding.ClockS,7:0.00}");
    }

    public static void RunLong(Bench bench)
    {
        var (clip, longer) = (Clip(bench), bench.Scratch("600.MTS"));
        Bench.Run("ffmpeg", "-v", "error", "-y", "-stream_loop", "9", "-i", clip, "-c", "copy", "-f", "mpegts", "-mpegts_m2ts_mode", "1", longer);
        var (one, ten) = (Count(bench, clip).Cost, Count(bench, longer).Cost);
        Print("simpang count, 1 minute", one);
        Print("simpang count, 10 minutes", ten);
        Print("  ratio of time, and of memory", $"{ten.ClockS / one.ClockS,7:0.00}   {ten.PeakMb / one.PeakMb,7:0.00}");
    }

    private static string Clip(Bench bench)
    {
        var clip = bench.Scratch("60.MTS");
        if (!File.Exists(clip))
        {
            Bench.Run("bash", bench.Shared("tools/make_camcorder_clip.sh"), clip, "60");
        }

        return clip;
    }

    // One frame of the same street, standing vehicles and all, with the same noise and encoding.
    private static string EmptyRoad(Bench bench)
    {
        Bench.Run("ffmpeg", ["-v", "error", "-y", "-i", bench.Shared("footage/unlabelled/junction-1080p.mp4"), .. (
            "-t 60 -an -vf trim=end_frame=1,loop=-1:1,setpts=N/25/TB,fps=25,noise=alls=6:allf=t,setfield=tff -c:v libx264 -preset veryfast -flags +ilme+ildct -b:v 17M "
            + "-bf 2 -g 12 -x264-params b-pyramid=none:b-adapt=0 -f mpegts -mpegts_m2ts_mode 1").Split(' '), bench.Scratch("empty.MTS")]);
        return bench.Scratch("empty.MTS");
    }

    private static (Cost Cost, Coverage Coverage) Count(Bench bench, string clip, params string[] options) => (
        Bench.Simpang(["count", clip, "--site", bench.Shared(Site), "--model", bench.Model, "--out", bench.Scratch("out"), .. options]),
        Json.Read<Coverage>(bench.Scratch("out/detections.json")));

    // OpenCV reads every frame, and a default session runs on each in turn. It neither decodes boxes nor tracks.
    private static void PlainLoop(string clip, string model)
    {
        using var session = new InferenceSession(OnnxGraph.WithFreeSize(File.ReadAllBytes(model)));
        using var capture = new VideoCapture(clip);
        using var options = new RunOptions();
        using var frame = new Mat();
        while (capture.Read(frame))
        {
            using var blob = CvDnn.BlobFromImage(frame, 1, new Size(960, 544), swapRB: false, crop: false);
            using var input = OrtValue.CreateTensorValueWithData(
                OrtMemoryInfo.DefaultInstance, Microsoft.ML.OnnxRuntime.Tensors.TensorElementType.Float, [1, 3, 544, 960], blob.Data, blob.Total() * sizeof(float));
            session.Run(options, session.InputNames, [input], session.OutputNames).Dispose();
        }
    }

    private static FrameReader Reader(string path, SearchPlan plan) => Recording.Open([path]).Clips[0] is var clip
        ? new FrameReader(clip, 0, clip.EndS, plan.Decoding() with { Threads = Environment.ProcessorCount }, CancellationToken.None)
        : null;

    private static void Decode(string clip, SearchPlan plan)
    {
        using var reader = Reader(clip, plan);
        using var picture = new Picture(plan.Width, plan.Height);
        while (picture.Fill(reader))
        {
        }
    }

    private static Cost Plan(Bench bench, string clip)
    {
        using var detector = Detector.Load(bench.Model);
        var (recording, scene) = (Recording.Open([clip]), Scene.Of(SiteFile.Read(bench.Shared(Site))));
        return Time(() => Survey.Plan(recording, scene, detector, Quality.Balanced, CancellationToken.None));
    }

    private static Cost Infer(string clip, Coverage coverage, string model)
    {
        var (plan, threads) = (coverage.Plan, Environment.ProcessorCount);
        using var detector = Detector.Load(model);
        using var picture = new Picture(plan.Width, plan.Height);
        using (var reader = Reader(clip, plan))
        {
            picture.Fill(reader);
        }

        return Time(() => Parallel.For(0, threads, thread =>
        {
            using var inference = new Inference(detector, plan.Width, plan.Height);
            var found = new List<Candidate>();
            for (var frame = thread; frame < coverage.FramesSearched; frame += threads)
            {
                inference.Run(picture.Yuv, found);
            }
        }));
    }
}
