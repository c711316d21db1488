using MediatR;
using Simpang.Worker.Recordings;
using Simpang.Worker.Service;
using Simpang.Worker.Sites;
using Simpang.Worker.Storage;

namespace Simpang.Worker.Uploads;

/// <summary>A whole file in one request. If it breaks off, nothing is kept.</summary>
internal sealed record UploadFile(Guid Recording, string Name, long Bytes, Stream Content) : IRequest<FileView>;

internal sealed record GetFile(Guid Id) : IRequest<FileView>;

internal sealed record DeleteFile(Guid Id) : IRequest;

internal sealed class UploadHandlers(Database database, DataFolder data, Intake intake) : IRequestHandler<UploadFile, FileView>, IRequestHandler<GetFile, FileView>, IRequestHandler<DeleteFile>
{
    public async Task<FileView> Handle(UploadFile request, CancellationToken cancellationToken)
    {
        var file = await intake.BeginAsync(request.Recording, request.Name, request.Bytes, isResumable: false, isOnDisk: false, cancellationToken);
        try
        {
            await intake.AppendAsync(file, 0, request.Content, cancellationToken);
        }
        catch (Exception) when (file.Received(data) < file.Bytes)
        {
            await intake.DropAsync(file.Id, CancellationToken.None);
            throw;
        }

        return await Handle(new GetFile(file.Id), cancellationToken);
    }

    public async Task<FileView> Handle(GetFile request, CancellationToken cancellationToken) => FileView.Of(await database.GetAsync<FileRow>(request.Id, cancellationToken), data);

    public Task Handle(DeleteFile request, CancellationToken cancellationToken) => intake.DropAsync(request.Id, cancellationToken);
}

internal static class UploadRoutes
{
    public static void MapUploads(this IEndpointRouteBuilder api)
    {
        var routes = api.MapGroup("").WithTags("Uploads");
        routes.MapPut("/recordings/{id:guid}/files/{name}", async (Guid id, string name, HttpRequest request, ISender sender, CancellationToken cancel) =>
        {
            var bytes = request.ContentLength ?? throw new Refusal(StatusCodes.Status411LengthRequired, "An upload needs a Content-Length, so that room on the disk can be checked first.");
            var file = await sender.Send(new UploadFile(id, name, bytes, request.FileBody(Intake.MaxBytes)), cancel);
            return TypedResults.Created($"/api/files/{file.Id}", file);
        }).AcceptsFile().WithSummary("Upload a video file in one request, as curl -T does.");
        routes.MapGet("/files/{id:guid}", (Guid id, ISender sender) => sender.Send(new GetFile(id)));
        routes.MapDelete("/files/{id:guid}", (Guid id, ISender sender) => sender.Send(new DeleteFile(id)).NoContent());
        routes.MapTus();
    }
}
