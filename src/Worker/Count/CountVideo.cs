using MediatR;
using OpenCvSharp;
using Simpang.Analysis.Counts;
using Simpang.Analysis.Sites;
using Simpang.Detect.Counting;
using Simpang.Detect.Gates;
using Simpang.Detect.Models;
using Simpang.Detect.Pictures;
using Simpang.Detect.Results;
using Simpang.Detect.Search;
using Simpang.Ingest;

namespace Simpang.Worker.Count;

internal enum Device { Cpu, Cuda }

internal sealed record Counted(Summary Summary, IReadOnlyList<Passage> Passages);

/// <summary>Counts a recording into a folder.</summary>
internal sealed record CountVideo(IReadOnlyList<string> Videos, Site Site, string Out) : IRequest<Counted>
{
    public DateTime? Start { get; init; }

    public string? Model { get; init; }

    public string? ClassMap { get; init; }

    public Quality Quality { get; init; } = Quality.Balanced;

    public Device Device { get; init; }

    public bool Overlay { get; init; }

    public Action<string> Say { get; init; } = _ => { };

    /// <summary>Told a stage's name and the share of it that is done.</summary>
    public Action<string, double> Progress { get; init; } = (_, _) => { };
}

internal sealed class CountVideoHandler : IRequestHandler<CountVideo, Counted>
{
    public async Task<Counted> Handle(CountVideo request, CancellationToken cancellationToken)
    {
        // Every check on the input comes before the long work.
        var scene = Scene.Of(request.Site);

        // ffmpeg and the native libraries take a moment to load, which can pass while the files are probed.
        _ = Task.Run(() => (OnnxRuntime.Start(), Cv2.GetVersionString(), Ffmpeg.Version), cancellationToken);
        var recording = Recording.Open(request.Videos, cancellationToken);
        foreach (var clip in recording.Clips)
        {
            scene.RequireSameShape(clip.File);
        }

        var model = await ModelStore.FromEnvironment().GetAsync(request.Model, request.Say, cancellationToken);
        using var detector = Detector.Load(model, ClassMap.Find(request.ClassMap, model), request.Device == Device.Cuda);
        using var result = new ResultFolder(request.Out);

        var search = new SearchProgress(result.Work, recording, scene, detector, request.Quality, cancellationToken);
        if (search.Remaining.Count < search.Chunks.Count)
        {
            request.Say($"Resuming: {search.Chunks.Count - search.Remaining.Count} of {search.Chunks.Count} parts were done before.");
        }

        await search.RunAsync(request.Device == Device.Cuda, share => request.Progress("Detecting", share), cancellationToken);
        var (footage, frames) = ChunkJoiner.Join(recording, search.Plan, detector.Facts, scene, search.Results());
        footage = footage with { Coverage = footage.Coverage.StartingAt(request.Start) };

        var storing = Task.Run(
            () =>
            {
                DetectionsFile.Write(Path.Combine(result.Draft, DetectionsFile.Name), footage);
                PathsPicture.WriteView(Path.Combine(result.Draft, ResultFolder.View), recording, footage.Coverage.Usable().FirstOrDefault().StartS, scene.Frame, cancellationToken);
            },
            cancellationToken);
        var counting = Task.Run(() => Counter.Run(footage, scene, null, cancellationToken), cancellationToken);
        await Task.WhenAll(storing, counting);

        var count = await counting;
        var summary = Summary.Of(footage, scene, count, detector.Warnings);
        ResultFolder.WriteCount(result.Draft, scene, count, summary);
        foreach (var chunk in search.Results())
        {
            cancellationToken.ThrowIfCancellationRequested();
            SlicePicture.Write(Path.Combine(result.Draft, ResultFolder.Slices), chunk, scene, count);
        }

        if (request.Overlay)
        {
            Overlay.Write(Path.Combine(result.Draft, ResultFolder.Overlay), recording, scene, count, frames, share => request.Progress("Overlay", share), cancellationToken);
        }

        result.Publish(isWorkDone: true);
        return new Counted(summary, count.Passages);
    }
}
