using System.Reflection;
using System.Text.Json;
using MediatR;
using Simpang.Analysis.Input;
using Simpang.Worker.Storage;

namespace Simpang.Worker.Jobs;

/// <summary>Each lane has its own Hangfire queue and workers, so no lane waits for another.</summary>
internal enum Lane
{
    /// <summary>Seconds of work.</summary>
    Short,

    /// <summary>Minutes of work on one core or on the disk.</summary>
    Slow,

    /// <summary>Work that takes every core it is given.</summary>
    Video,
}

internal static class Lanes
{
    /// <summary>One ffmpeg feeds about this many cores; a larger computer searches several chunks at once.</summary>
    private const int CoresPerChunk = 4;

    public static int VideoThreads => (Environment.ProcessorCount + Lane.Video.Workers() - 1) / Lane.Video.Workers();

    public static string Queue(this Lane lane) => $"{lane}".ToLowerInvariant();

    public static int Workers(this Lane lane) => lane == Lane.Video ? Math.Max(1, Environment.ProcessorCount / CoresPerChunk) : 2;
}

/// <summary>
/// Makes a MediatR request a job. The request is stored as JSON, and its handler must be safe to run twice.
/// The handler may ask for <see cref="JobProgress"/>. Its token is cancelled by the user, by a change of inputs and at the time limit.
/// </summary>
/// <param name="kind">The job's name in the API and the database.</param>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class JobAttribute(string kind, Lane lane) : Attribute
{
    private static readonly Dictionary<string, Type> Types =
        typeof(JobAttribute).Assembly.GetTypes().Where(type => type.IsDefined(typeof(JobAttribute))).ToDictionary(type => Of(type).Kind);

    public string Kind => kind;

    public Lane Lane => lane;

    public int LimitMinutes { get; set; } = 120;

    public static JobAttribute Of(Type request) => request.GetCustomAttribute<JobAttribute>() ?? throw new ArgumentException($"{request.Name} needs a [Job] attribute.");

    public static IRequest RequestOf(JobRow job) => Types.TryGetValue(job.Kind, out var type)
        ? (IRequest)JsonSerializer.Deserialize(job.Request, type, Json.Options)!
        : throw new InputException($"This version of Simpang has no job of the kind \"{job.Kind}\"; upgrade the worker.");
}

/// <summary>Where a running job says how far it is.</summary>
internal sealed class JobProgress
{
    /// <summary>From 0 to 1.</summary>
    public double Share { get; set; }
}

internal enum JobState { Queued, Running, Done, Failed, Cancelled }

/// <summary>The truth about a job. Hangfire only carries its id to a worker, so a lost or repeated delivery does no harm.</summary>
internal sealed class JobRow : Row
{
    public required Guid SiteId { get; init; }

    public Guid? RecordingId { get; init; }

    public required string Kind { get; init; }

    public required Lane Lane { get; init; }

    public required string Request { get; init; }

    /// <summary>The stamp of the kind and the request. A site has one job for each.</summary>
    public required string Key { get; init; }

    /// <summary>A user asked for it. The other jobs come and go as the workflow needs them.</summary>
    public bool IsAsked { get; init; }

    /// <summary>The seconds of video that it searches.</summary>
    public double VideoS { get; init; }

    public JobState State { get; set; }

    /// <summary>Hangfire has been told that it is queued.</summary>
    public bool IsSent { get; set; }

    /// <summary>How many times it was started. A run may write only while this is its own number.</summary>
    public int Attempts { get; set; }

    /// <summary>How many times its process died under it.</summary>
    public int Losses { get; set; }

    /// <summary>Goes up every second while it runs. A count needs no agreement between computers' clocks.</summary>
    public int Beats { get; set; }

    public double Progress { get; set; }

    public string? Worker { get; set; }

    public string? Error { get; set; }

    public DateTime? StartedAt { get; set; }

    public DateTime? EndedAt { get; set; }

    public static JobRow Of(IRequest request, Guid site, Guid? recording, bool isAsked = false, double videoS = 0)
    {
        var (job, text) = (JobAttribute.Of(request.GetType()), Stored.Text(request));
        return new() { SiteId = site, RecordingId = recording, Kind = job.Kind, Lane = job.Lane, Request = text, Key = Stored.Stamp(job.Kind, text), IsAsked = isAsked, VideoS = videoS };
    }

    public void Requeue() => (State, IsSent, Losses, Progress, Error, StartedAt, EndedAt) = (JobState.Queued, false, 0, 0, null, null, null);
}
